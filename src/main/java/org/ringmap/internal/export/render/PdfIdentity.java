package org.ringmap.internal.export.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.jspecify.annotations.Nullable;

/** What a PDF says of itself: its title and id, the colours it is meant for, and its standard. */
final class PdfIdentity {
  private static final String PROGRAM = "Ringmap";

  /** PDF/X demands dates. They are fixed, so that the same map gives the same bytes. */
  private static final String DATE = "D:20000101000000Z";

  private static final String XMP =
      """
      <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
      <x:xmpmeta xmlns:x="adobe:ns:meta/">
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
      <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
        xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:xmpMM="http://ns.adobe.com/xap/1.0/mm/"
        xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:pdfxid="http://www.npes.org/pdfx/ns/id/">
      <pdfxid:GTS_PDFXVersion>PDF/X-4</pdfxid:GTS_PDFXVersion>
      <dc:format>application/pdf</dc:format>
      <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%1$s</rdf:li></rdf:Alt></dc:title>
      <xmp:CreatorTool>%2$s</xmp:CreatorTool>
      <xmp:CreateDate>2000-01-01T00:00:00Z</xmp:CreateDate>
      <xmp:ModifyDate>2000-01-01T00:00:00Z</xmp:ModifyDate>
      <xmp:MetadataDate>2000-01-01T00:00:00Z</xmp:MetadataDate>
      <xmpMM:DocumentID>uuid:%3$s</xmpMM:DocumentID>
      <xmpMM:InstanceID>uuid:%3$s</xmpMM:InstanceID>
      <xmpMM:VersionID>1</xmpMM:VersionID>
      <xmpMM:RenditionClass>default</xmpMM:RenditionClass>
      <pdf:Producer>%2$s</pdf:Producer>
      <pdf:Trapped>False</pdf:Trapped>
      </rdf:Description>
      </rdf:RDF>
      </x:xmpmeta>
      <?xpacket end="w"?>
      """;

  private PdfIdentity() {}

  /** Once the pages are painted. */
  static void add(PDDocument document, String title, PdfColors colors, @Nullable PressProfile press)
      throws IOException {
    UUID id = id(document);
    COSString half = new COSString(id.toString());
    document.getDocument().setDocumentID(new COSArray(List.of(half, half)));
    PDDocumentInformation about = document.getDocumentInformation();
    about.setTitle(title);
    about.setCreator(PROGRAM);
    if (press == null) {
      intend(document, "GTS_PDFA1", "sRGB IEC61966-2.1", colors.srgb());
      return;
    }
    intend(document, "GTS_PDFX", press.description(), PdfColors.embed(document, press.bytes(), 4));
    document.getDocument().setVersion(1.6f);
    about.setTitle(title.isEmpty() ? "Map" : title);
    about.setProducer(PROGRAM);
    about.getCOSObject().setName(COSName.TRAPPED, "False");
    about.getCOSObject().setString(COSName.CREATION_DATE, DATE);
    about.getCOSObject().setString(COSName.MOD_DATE, DATE);
    about.setCustomMetadataValue("GTS_PDFXVersion", "PDF/X-4");
    String escaped =
        about.getTitle().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    byte[] xmp = XMP.formatted(escaped, PROGRAM, id).getBytes(UTF_8);
    document
        .getDocumentCatalog()
        .setMetadata(new PDMetadata(document, new ByteArrayInputStream(xmp)));
  }

  /** From what the pages show. PDFBox would make it from the time. */
  private static UUID id(PDDocument document) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (PDPage page : document.getPages()) {
      try (InputStream content = page.getContents()) {
        content.transferTo(all);
      }
    }
    return UUID.nameUUIDFromBytes(all.toByteArray());
  }

  private static void intend(PDDocument document, String kind, String name, PDStream profile) {
    COSDictionary intent = new COSDictionary();
    intent.setItem(COSName.TYPE, COSName.OUTPUT_INTENT);
    intent.setName(COSName.S, kind);
    intent.setString(COSName.OUTPUT_CONDITION_IDENTIFIER, name);
    intent.setString(COSName.INFO, name);
    intent.setItem(COSName.DEST_OUTPUT_PROFILE, profile);
    document
        .getDocumentCatalog()
        .getCOSObject()
        .setItem(COSName.OUTPUT_INTENTS, new COSArray(List.of(intent)));
  }
}
