package org.ringmap.internal.support.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.function.Consumer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.ringmap.internal.support.diagnostics.Failure;

/** An SVG that is embedded as an image, and may hold all that the file round it may. */
final class InnerSvg {
  private static final String TYPE = "data:image/svg+xml";

  private InnerSvg() {}

  static boolean isOne(String link) {
    return link.startsWith(TYPE);
  }

  static String harmless(String link, Consumer<String> leftOut) {
    int comma = link.indexOf(',');
    String data = link.substring(comma + 1);
    byte[] clean;
    try {
      byte[] svg =
          link.substring(0, comma + 1).contains(";base64")
              ? Base64.getMimeDecoder().decode(data)
              : URLDecoder.decode(data.replace("+", "%2B"), UTF_8).getBytes(UTF_8);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(
              new DOMSource(SvgReader.harmless(svg, "An image", leftOut)), new StreamResult(out));
      clean = out.toByteArray();
    } catch (Failure | TransformerException | IllegalArgumentException damaged) {
      leftOut.accept("an embedded SVG that is damaged");
      clean = ("<svg xmlns='" + Markup.SVG + "'/>").getBytes(UTF_8);
    }
    return TYPE + ";base64," + Base64.getEncoder().encodeToString(clean);
  }
}
