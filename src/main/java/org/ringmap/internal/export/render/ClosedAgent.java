package org.ringmap.internal.export.render;

import java.util.Objects;
import org.apache.batik.anim.dom.SVGOMDocument;
import org.apache.batik.bridge.Bridge;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.ExternalResourceSecurity;
import org.apache.batik.bridge.FontFamilyResolver;
import org.apache.batik.bridge.NoLoadScriptSecurity;
import org.apache.batik.bridge.ScriptSecurity;
import org.apache.batik.bridge.UserAgentAdapter;
import org.apache.batik.util.ParsedURL;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Element;

/**
 * Batik's view of the world outside a document: it may load nothing, and its errors are warnings.
 */
final class ClosedAgent extends UserAgentAdapter {
  private static final String CODE = "artwork-not-drawn";
  private static final int LONGEST_CAUSE = 200;

  private final TextFonts fonts;
  private final Findings findings;

  ClosedAgent(Typeface typeface, Findings findings) {
    fonts = new TextFonts(typeface, findings);
    this.findings = findings;
    addStdFeatures();
  }

  /** In which text is set as it was measured, also within an SVG that is an image in another. */
  BridgeContext context() {
    return new BridgeContext(this) {
      @Override
      public Bridge getBridge(Element element) {
        return TextBridge.takes(element) ? new TextBridge(fonts) : super.getBridge(element);
      }

      @Override
      public BridgeContext createBridgeContext(SVGOMDocument inner) {
        return context();
      }
    };
  }

  @Override
  public ScriptSecurity getScriptSecurity(String type, ParsedURL script, ParsedURL document) {
    return new NoLoadScriptSecurity(type);
  }

  @Override
  public ExternalResourceSecurity getExternalResourceSecurity(ParsedURL url, ParsedURL document) {
    return () -> {
      if (!"data".equals(url.getProtocol())) {
        throw new SecurityException("it links to " + url + ". Embed that in the SVG");
      }
    };
  }

  @Override
  public FontFamilyResolver getFontFamilyResolver() {
    return new BatikFonts(fonts.usual());
  }

  @Override
  public void displayError(Exception error) {
    ignored(cause(error));
  }

  void ignored(String style) {
    findings.warnOnce(CODE, "The PNG and PDF ignore a style: " + style);
  }

  void leftOut(Element element, RuntimeException error) {
    String id = element.getAttribute("id");
    findings.warnOnce(
        CODE,
        "The PNG and PDF lack the <%s>%s: %s"
            .formatted(element.getLocalName(), id.isEmpty() ? "" : " " + id, cause(error)));
  }

  /** On one line, and without the file's address, of which Batik knows nothing. */
  static String cause(Exception error) {
    String cause =
        Objects.requireNonNullElse(error.getMessage(), "it is damaged")
            .replaceFirst("^(null|<unknown>):(-?\\d+)?", "")
            .replaceAll("\\s+", " ")
            .strip();
    return cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "..." : cause;
  }
}
