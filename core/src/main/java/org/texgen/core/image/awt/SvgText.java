package org.texgen.core.image.awt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Rewrites an SVG file for JSVG, without what points outside the file. JSVG knows neither entities nor {@code switch},
 * which Illustrator's files have, and tells no place of an error.
 */
final class SvgText {
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Pattern OUTER_URL =
            Pattern.compile("(?i)(?:url\\(|@import(?!\\s*+url))\\s*+['\"]?+\\s*+(?!#|data:)([^'\");]{1,200})");
    private static final Pattern QUOTED_ID = Pattern.compile("url\\(\\s*+(['\"])(#[^'\"()]{1,200})\\1\\s*+\\)");
    private static final Pattern BLEND_MODE = Pattern.compile("mix-blend-mode\\s*+:\\s*+(?!normal)");
    private static final Pattern DECLARATION = Pattern.compile("\\s*+(<\\?xml\\s[^>]*+>)");
    private static final Pattern LEGACY_ENCODING = Pattern.compile("(?i)encoding\\s*=\\s*['\"](?!utf)");
    private static final Set<String> NOT_DRAWN = Set.of(
            "foreignObject", "flowRoot", "feConvolveMatrix", "feImage", "feMorphology", "feSpecularLighting", "feTile");

    private final Consumer<String> notes;

    private SvgText(Consumer<String> notes) {
        this.notes = notes;
    }

    static byte[] selfContained(byte[] content, Consumer<String> notes) throws IOException {
        SvgText text = new SvgText(notes);
        try {
            Document document = text.parse(content);
            Element root = document.getDocumentElement();
            if (!"svg".equals(root.getLocalName())) {
                throw new UserError("its outermost element is <" + root.getTagName() + ">, not <svg>");
            }
            text.clean(document);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
            return out.toByteArray();
        } catch (SAXParseException e) {
            throw UserError.causedBy("line " + e.getLineNumber() + ": " + e.getMessage(), e);
        } catch (SAXException | ParserConfigurationException | TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private Document parse(byte[] content) throws ParserConfigurationException, SAXException, IOException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        // The same limits on every version of Java.
        Map.of(
                        "entityExpansionLimit",
                        1_000_000,
                        "totalEntitySizeLimit",
                        16 << 20,
                        "maxElementDepth",
                        SvgPainter.DEEPEST)
                .forEach((limit, value) -> factory.setAttribute("jdk.xml." + limit, value.toString()));
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new DefaultHandler());
        builder.setEntityResolver((publicId, address) -> {
            leftOut(address);
            return new InputSource(new StringReader(""));
        });
        // An editor that changes the encoding leaves the declaration as it was, so that counts only for a legacy one.
        String text = SourceText.characters(content);
        Matcher declared = DECLARATION.matcher(text);
        if (!declared.lookingAt()) {
            return builder.parse(new InputSource(new StringReader(text)));
        } else if (content[0] == '<'
                && content[1] == '?'
                && LEGACY_ENCODING.matcher(declared.group()).find()) {
            return builder.parse(new ByteArrayInputStream(content));
        }
        return builder.parse(new InputSource(new StringReader(text.substring(declared.start(1)))));
    }

    private void leftOut(String address) {
        notes.accept("refers to '" + address + "', which is not loaded; embed it in the file");
    }

    private void clean(Node parent) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof ProcessingInstruction instruction
                    && instruction.getTarget().equals("xml-stylesheet")) {
                leftOut(instruction.getData().replaceFirst("(?s).*href=['\"]([^'\"]*).*", "$1"));
            } else if (child instanceof Element element && isSvg(element)) {
                child = element.getLocalName().equals("switch") ? choose(element) : element;
                cleanElement((Element) child);
            }
        }
    }

    private static boolean isSvg(Element element) {
        return element.getNamespaceURI() == null || element.getNamespaceURI().equals(SVG);
    }

    /** Makes a group of a switch, with its first child that asks for nothing but English. */
    private static Node choose(Element options) {
        boolean chosen = false;
        for (Node child = options.getFirstChild(), next; child != null; child = next) {
            next = child.getNextSibling();
            if (child instanceof Element option) {
                boolean fits = isSvg(option)
                        && !Set.of("foreignObject", "title", "desc", "metadata").contains(option.getLocalName())
                        && !option.hasAttribute("requiredExtensions")
                        && option.getAttribute("systemLanguage").matches("|(.*[, ])?en\\b.*");
                if (chosen || !fits) {
                    options.removeChild(option);
                }
                chosen |= fits;
            }
        }
        return options.getOwnerDocument().renameNode(options, options.getNamespaceURI(), "g");
    }

    private void cleanElement(Element element) {
        String name = element.getLocalName();
        if (NOT_DRAWN.contains(name)) {
            notes.accept("has <" + name + ">, which is not drawn");
        }
        NamedNodeMap attributes = element.getAttributes();
        for (int i = attributes.getLength() - 1; i >= 0; i--) {
            Node attribute = attributes.item(i);
            String value = attribute.getNodeValue().strip();
            boolean isLink = "href".equals(attribute.getLocalName())
                    && (attribute.getNamespaceURI() == null
                            || attribute.getNamespaceURI().equals(XLINK));
            if (!isLink) {
                attribute.setNodeValue(plainCss(value));
            } else if (value.startsWith("data:")) {
                if (value.startsWith("data:image/svg")) {
                    notes.accept("has an SVG as an <image>, which is not drawn");
                }
                // Inkscape breaks the data into lines.
                attribute.setNodeValue(value.replaceAll("\\s+", ""));
            } else if (!value.startsWith("#")) {
                attributes.removeNamedItem(attribute.getNodeName());
                if (!name.equals("a") && !value.isEmpty()) {
                    leftOut(value);
                }
            }
        }
        if (name.equals("style")) {
            element.setTextContent(plainCss(element.getTextContent()));
        } else if (element.getAttribute("clip-rule").equals("evenodd")
                && "clipPath".equals(element.getParentNode().getLocalName())) {
            notes.accept("has a clip-rule of evenodd, which is taken as nonzero");
        }
        clean(element);
    }

    /** Without the quotes and priorities that make JSVG drop a value. Its policy refuses the outer links. */
    private String plainCss(String css) {
        OUTER_URL.matcher(css).results().forEach(url -> leftOut(url.group(1)));
        if (BLEND_MODE.matcher(css).find()) {
            notes.accept("has a mix-blend-mode, which is drawn as normal");
        }
        return QUOTED_ID.matcher(css).replaceAll("url($2)").replace("!important", "");
    }
}
