package mostek.ui.diagram;

import static java.util.stream.Collectors.joining;

import java.io.StringWriter;
import java.util.Locale;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Circle;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Transform;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import mostek.formats.XmlText;
import org.jspecify.annotations.Nullable;

/** Writes a drawing as SVG, in the colours that the style sheets have given it. */
final class SvgWriter {
    private final Node root;
    private final XMLStreamWriter xml;

    private SvgWriter(Node root, XMLStreamWriter xml) {
        this.root = root;
        this.xml = xml;
    }

    static String of(Region drawing, Paint background) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            SvgWriter writer = new SvgWriter(drawing, xml);
            xml.writeStartElement("svg");
            xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
            writer.numbers("width", drawing.prefWidth(-1), "height", drawing.prefHeight(-1));
            xml.writeEmptyElement("rect");
            writer.numbers("width", drawing.prefWidth(-1), "height", drawing.prefHeight(-1));
            xml.writeAttribute("fill", colour(background));
            writer.write(drawing);
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException impossibleInMemory) {
            throw new IllegalStateException(impossibleInMemory);
        }
        return text + "\n";
    }

    private void write(Node node) throws XMLStreamException {
        if (node.isVisible() && node instanceof Parent parent) {
            for (Node child : parent.getChildrenUnmodifiable()) {
                write(child);
            }
        } else if (node.isVisible()
                && node instanceof Shape shape
                && !(colour(shape.getFill()) + colour(shape.getStroke())).equals("nonenone")) {
            xml.writeCharacters("\n");
            open(shape);
            paint(shape);
            if (shape instanceof Text text) {
                xml.writeCharacters(XmlText.legal(text.getText()));
            }
            xml.writeEndElement();
        }
    }

    private void open(Shape shape) throws XMLStreamException {
        if (shape instanceof Text text) {
            Bounds box = text.getLayoutBounds();
            xml.writeStartElement("text");
            numbers(
                    "x",
                    box.getCenterX(),
                    "y",
                    box.getMinY() + text.getBaselineOffset(),
                    "font-size",
                    text.getFont().getSize());
            xml.writeAttribute("text-anchor", "middle");
            xml.writeAttribute("font-family", "sans-serif");
            xml.writeAttribute("font-weight", text.getFont().getStyle().contains("Bold") ? "bold" : "normal");
            xml.writeAttribute(
                    "text-decoration",
                    text.isStrikethrough() ? "line-through" : text.isUnderline() ? "underline" : "none");
        } else if (shape instanceof Rectangle box) {
            xml.writeStartElement("rect");
            numbers(
                    "x",
                    box.getX(),
                    "y",
                    box.getY(),
                    "width",
                    box.getWidth(),
                    "height",
                    box.getHeight(),
                    "rx",
                    box.getArcWidth() / 2);
        } else if (shape instanceof Circle circle) {
            xml.writeStartElement("circle");
            numbers("cx", circle.getCenterX(), "cy", circle.getCenterY(), "r", circle.getRadius());
        } else {
            xml.writeStartElement("path");
            xml.writeAttribute("d", pathData(shape));
        }
    }

    private static String pathData(Shape shape) {
        if (shape instanceof CubicCurve curve) {
            return "M" + point(curve.getStartX(), curve.getStartY()) + "C"
                    + point(curve.getControlX1(), curve.getControlY1())
                    + point(curve.getControlX2(), curve.getControlY2()) + point(curve.getEndX(), curve.getEndY());
        }
        if (shape instanceof Line line) {
            return "M" + point(line.getStartX(), line.getStartY()) + "L" + point(line.getEndX(), line.getEndY());
        }
        return ((javafx.scene.shape.Path) shape)
                .getElements().stream()
                        .map(step -> step instanceof MoveTo move
                                ? "M" + point(move.getX(), move.getY())
                                : step instanceof LineTo line ? "L" + point(line.getX(), line.getY()) : "Z")
                        .collect(joining());
    }

    private void paint(Shape shape) throws XMLStreamException {
        Transform transform = new Affine();
        for (Node node = shape; !node.equals(root); node = node.getParent()) {
            transform = node.getLocalToParentTransform().createConcatenation(transform);
        }
        if (!transform.isIdentity()) {
            xml.writeAttribute(
                    "transform",
                    "matrix(" + point(transform.getMxx(), transform.getMyx())
                            + point(transform.getMxy(), transform.getMyy())
                            + point(transform.getTx(), transform.getTy()).strip() + ")");
        }
        xml.writeAttribute("fill", colour(shape.getFill()));
        if (!colour(shape.getStroke()).equals("none")) {
            xml.writeAttribute("stroke", colour(shape.getStroke()));
            numbers("stroke-width", shape.getStrokeWidth());
            xml.writeAttribute("stroke-linecap", shape.getStrokeLineCap().name().toLowerCase(Locale.ROOT));
            xml.writeAttribute(
                    "stroke-linejoin", shape.getStrokeLineJoin().name().toLowerCase(Locale.ROOT));
            xml.writeAttribute(
                    "stroke-dasharray",
                    shape.getStrokeDashArray().isEmpty()
                            ? "none"
                            : shape.getStrokeDashArray().stream()
                                    .map(String::valueOf)
                                    .collect(joining(" ")));
        }
        if (shape.getOpacity() < 1) {
            numbers("opacity", shape.getOpacity());
        }
    }

    private void numbers(Object... namesAndValues) throws XMLStreamException {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.writeAttribute(
                    (String) namesAndValues[i], String.format(Locale.ROOT, "%.1f", (Double) namesAndValues[i + 1]));
        }
    }

    private static String point(double x, double y) {
        return String.format(Locale.ROOT, "%.2f %.2f ", x, y);
    }

    private static String colour(@Nullable Paint paint) {
        if (!(paint instanceof Color colour) || colour.getOpacity() == 0) {
            return "none";
        }
        return "#" + colour.toString().substring(2, colour.isOpaque() ? 8 : 10);
    }
}
