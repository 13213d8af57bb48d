package org.ringmap.internal.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestFeed;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.read.common.ServicePeriod;

class ServicePeriodTest extends FeedTestBase {
  private Reading during(TestFeed feed, ServicePeriod.Day day, String hours) throws IOException {
    return read(feed, TestOptions.of("day", day.name(), "hours", hours));
  }

  @ParameterizedTest
  @CsvSource({"00:30-04:30, 1", "00:30-04:30, 25", "23:00-02:00, 1", "23:00-26:00, 23"})
  void aNightMapHasOnlyWhatRunsAtNight(String hours, int hour) throws IOException {
    TestFeed feed =
        TestFeed.oneLine().metro("N").trips("N", TestFeed.WEEKDAYS, hour, 3, "A B C", ",");
    Reading night = during(feed, ServicePeriod.Day.WEEKDAY, hours);
    assertThat(night.lines()).containsExactly("N");
    assertThat(night.stations()).containsExactly("A", "B", "C");
    assertThat(night.warnings("line-not-running")).contains("Line 1");
  }

  @Test
  void aSundayMapHasOnlyWhatRunsOnSundays() throws IOException {
    TestFeed feed = TestFeed.oneLine().trips("1", TestFeed.WEEKENDS, 12, 3, "B C D", ",");
    assertThat(during(feed, ServicePeriod.Day.SUNDAY, ServicePeriod.DAYTIME).links("1"))
        .isEqualTo("B-C C-D");
  }

  @Test
  void timesWithoutServiceAreRefused() {
    assertThatThrownBy(() -> during(TestFeed.oneLine(), ServicePeriod.Day.WEEKDAY, "01:00-02:00"))
        .hasMessageContaining("other --hours");
    assertThatThrownBy(
            () -> during(TestFeed.oneLine(), ServicePeriod.Day.SUNDAY, ServicePeriod.DAYTIME))
        .hasMessageContaining("no sunday");
  }
}
