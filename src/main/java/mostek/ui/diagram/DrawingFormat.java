package mostek.ui.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import mostek.formats.XmlText;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;

/** The export formats for a drawing. SVG and PNG suit any drawing, while DOT and GraphML need a {@link FigureView}. */
public enum DrawingFormat {
    SVG("SVG"),
    PNG("PNG"),
    DOT("DOT"),
    GRAPHML("GraphML");

    private static final double MAX_PNG_WIDTH = 8000;

    public final String title;

    DrawingFormat(String title) {
        this.title = title;
    }

    public String extension() {
        return title.toLowerCase(Locale.ROOT);
    }

    public boolean supports(ZoomPane pane) {
        return pane.drawing() instanceof FigureView
                || ((this == SVG || this == PNG)
                        && !pane.drawing().getChildrenUnmodifiable().isEmpty());
    }

    /** Exports the whole drawing, including what is scrolled out of view. Call it on the JavaFX thread. */
    public byte[] export(ZoomPane pane) {
        Paint background = pane.getScene().getRoot() instanceof Region root && root.getBackground() != null
                ? root.getBackground().getFills().get(0).getFill()
                : Color.WHITE;
        return pane.withAllInView(() -> switch (this) {
            case SVG -> SvgWriter.of(pane.drawing(), background).getBytes(UTF_8);
            case PNG -> png(pane.drawing(), background);
            case DOT, GRAPHML -> graph(((FigureView) pane.drawing()).graph()).getBytes(UTF_8);
        });
    }

    private static byte[] png(Region drawing, Paint background) {
        double scale = Math.min(2, MAX_PNG_WIDTH / drawing.prefWidth(-1))
                / drawing.getLocalToParentTransform().getMxx();
        SnapshotParameters settings = new SnapshotParameters();
        settings.setFill(background);
        settings.setTransform(Transform.scale(scale, scale));
        Image image = drawing.snapshot(settings, null);
        BufferedImage picture =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        image.getPixelReader()
                .getPixels(
                        0,
                        0,
                        picture.getWidth(),
                        picture.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        ((DataBufferInt) picture.getRaster().getDataBuffer()).getData(),
                        0,
                        picture.getWidth());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture, "png", bytes);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    private String graph(Graph<FigureMark, DefaultEdge> graph) {
        StringWriter text = new StringWriter();
        if (this == DOT) {
            DOTExporter<FigureMark, DefaultEdge> dot = new DOTExporter<>();
            // The exporter escapes quotation marks, but Graphviz also reads backslashes and entities.
            dot.setVertexAttributeProvider(mark -> new TreeMap<>(Map.of(
                    "label",
                    DefaultAttribute.createAttribute(
                            mark.text().replace("\\", "\\\\").replace("&", "&amp;")),
                    "shape",
                    DefaultAttribute.createAttribute(
                            mark.kind() == FigureMark.Kind.WORD
                                    ? "plaintext"
                                    : mark.kind() == FigureMark.Kind.SLOT ? "circle" : "box"))));
            dot.exportGraph(graph, text);
        } else {
            GraphMLExporter<FigureMark, DefaultEdge> xml = new GraphMLExporter<>();
            Stream.of("label", "kind")
                    .forEach(name ->
                            xml.registerAttribute(name, GraphMLExporter.AttributeCategory.NODE, AttributeType.STRING));
            xml.setVertexAttributeProvider(mark -> Map.of(
                    "label",
                    DefaultAttribute.createAttribute(XmlText.legal(mark.text())),
                    "kind",
                    DefaultAttribute.createAttribute(mark.kind().name().toLowerCase(Locale.ROOT))));
            xml.exportGraph(graph, text);
        }
        return text.toString();
    }
}
