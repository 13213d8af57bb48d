package org.ringmap.internal.read.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameCleaningTest {
  private static List<String> split(String names) {
    return List.of(names.split("\\|", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          Zürich, Bellevue|Zürich, Central|Zürich, Zoo|Zürich HB|Schlieren, Zentrum => Bellevue|Central|Zoo|Zürich HB|Schlieren, Zentrum
          Wien Karlsplatz|Wien Praterstern|Wien Oper => Karlsplatz|Praterstern|Oper
          S+U Alexanderplatz Bhf (Berlin)|U Rudow (Berlin) [U7]|S Wedding (Berlin) => Alexanderplatz|Rudow|Wedding
          U St|Shaw|Takoma|S Main St => U St|Shaw|Takoma|S Main St
          Del Mar Station|Union Station|Pico Station - Metro Gold Line => Del Mar|Union Station|Pico
          Bank Underground Station|Angel Underground Station|Poplar DLR Station => Bank|Angel|Poplar
          Gare du Nord|Gare de Lyon|Gare de l'Est|Bastille => Gare du Nord|Gare de Lyon|Gare de l'Est|Bastille
          Hbf Gleis 12|Oak Park (Blue)|Elm NB|Lapa (linha 7)|Morelos_1_2|Odenplan spår 1 => Hbf|Oak Park|Elm|Lapa|Morelos|Odenplan
          Golden Gate|Half Moon Bay|Terminal 2|Mason-Dixon Line => Golden Gate|Half Moon Bay|Terminal 2|Mason-Dixon Line
          Elm Street|Oak Street|Ash Street => Elm Street|Oak Street|Ash Street
          Western (Blue - Forest Branch)|Quay Station @ Platform 1|Mill Station/Downtn|Zoo Station N-Bound => Western|Quay|Mill|Zoo
          Elm St at Oak Av East Side|Lower East Side|Central Dirección Norte|Buch (b Berlin) => Elm St at Oak Av|Lower East Side|Central|Buch
          NB Zoo CTrain Station|SB Zoo CTrain Station|EB Mill CTrain Station|WB Quay CTrain Station => Zoo|Zoo|Mill|Quay
          13-Elm St (Kew)|14-Oak St (Kew)|14A-Ash St (Burnley)|15-Zoo (Parkville) => Elm St|Oak St|Ash St|Zoo
          Elm (B)|Oak [A]|Ash Platforms 1 & 2|Block C => Elm|Oak|Ash|Block C
          Elm A|Oak B|Ash A|Mill C => Elm|Oak|Ash|Mill
          Centrum 01|Centrum 02|Rondo 11|Most 04 => Centrum|Centrum|Rondo|Most
          Oper U|Markt S U|Kálvin tér M|Örs tere M+H|Avenue U|Rennweg => Oper|Markt|Kálvin tér|Örs tere|Avenue U|Rennweg
          duomo m1 m3|cadorna m2|porta di mare m3|lotto => Duomo|Cadorna|Porta di Mare|Lotto
          STATION DU COLLÈGE|STATION VIAU -ZONE B|STATION PEEL|STATION GUY => Station du Collège|Viau|Peel|Guy
          Station 1|Station 2|Station 3 => Station 1|Station 2|Station 3
          San Bruno|San Mateo|San Carlos => San Bruno|San Mateo|San Carlos
          新宿駅|渋谷駅|品川駅 1番線 => 新宿|渋谷|品川
          BARRIO DE LA PAZ|PIO XII|AEROPUERTO T4|KING'S CROSS|42ND ST NW|MCLEAN => Barrio de la Paz|Pio XII|Aeropuerto T4|King's Cross|42nd St NW|McLean
          PLACE D'ITALIE|NEUILLY-SUR-SEINE|ПЛОЩАДЬ МИРА|KADIKÖY İSKELE => Place d'Italie|Neuilly-sur-Seine|Площадь Мира|Kadıköy İskele
          VEF|Alfa|Jugla|UAM-I|ESTADIO AZTECA|Laima|Imanta => VEF|Alfa|Jugla|UAM-I|Estadio Azteca|Laima|Imanta
          """)
  void cleans(String given, String expected) {
    assertThat(Names.clean(split(given), "")).isEqualTo(split(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "14 St|14 St-Union Sq|6 Av => 14 St-Union Sq / 6 Av",
        "14 St - Union Sq|Union Sq - 14 St => 14 St - Union Sq",
        "Elm St at Oak Av|Oak Avenue & Elm St => Elm St at Oak Av",
        "Petroleo|Petróleo => Petróleo",
        "Pinheiros Metrô|Pinheiros => Pinheiros",
        "Hauptstr.|Hauptstraße => Hauptstraße",
        "14 St|114 St => 14 St / 114 St",
        "かんだ|がんだ => かんだ / がんだ"
      })
  void joins(String given, String expected) {
    assertThat(Names.join(split(given))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      tr => KIZILAY|YILDIZ|ULUS => Kızılay|Yıldız|Ulus
      el => ΑΓΙΟΣ ΝΙΚΟΛΑΟΣ|ΛΙΜΑΝΙ|25ΗΣ ΜΑΡΤΙΟΥ => ΑΓΙΟΣ ΝΙΚΟΛΑΟΣ|ΛΙΜΑΝΙ|25ΗΣ ΜΑΡΤΙΟΥ
      nl => IJSSELSTEIN|LAAN VAN NIEUW OOST|DAM => IJsselstein|Laan van Nieuw Oost|Dam
      en => SOUTH VAN NESS|UCSD EAST|YMCA|MBTA YARD|UNLV => South Van Ness|UCSD East|YMCA|MBTA Yard|UNLV
      en => NORTH FIRST|WORLD PARKS|SIXTH|LYNCH|HURST|MYRTLE|EIGHT|BANKS|ARMS|TRUMP|SHREW => North First|World Parks|Sixth|Lynch|Hurst|Myrtle|Eight|Banks|Arms|Trump|Shrew
      de => MARKT|OBST|KIRCH|PFALZ|WORMS|SPREE|STADT => Markt|Obst|Kirch|Pfalz|Worms|Spree|Stadt
      cs => BRNO|VRANE|KRNOV => Brno|Vrane|Krnov
      he => קמפוס IBM מערב|IKEA מערב|מרכז EXPO => קמפוס IBM מערב|IKEA מערב|מרכז EXPO
      """)
  void lowersCapitalsByTheRulesOfTheLanguageOrNotAtAll(
      String language, String given, String expected) {
    assertThat(Names.clean(split(given), language)).isEqualTo(split(expected));
  }
}
