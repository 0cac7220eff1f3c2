package mostek.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Dimension2D;

/** A figure laid out for the available room: with its font sizes chosen, its lines broken and its marks placed. */
public final class Arrangement {
    private static final List<FigureSizes> LARGEST_FIRST =
            List.of(FigureSizes.FULL, FigureSizes.MEDIUM, FigureSizes.SNUG, FigureSizes.TIGHT);

    final FigureLayout layout;
    private final boolean fitsRoom;

    private Arrangement(FigureLayout layout, Dimension2D room, boolean mayShortenLinks) {
        this.layout = layout.stretchedTo(room, mayShortenLinks);
        fitsRoom = this.layout.fits(room);
    }

    /**
     * Takes the largest sizes at which the figure fits in one line, or else the largest at which it fits in several. A
     * figure that fits at no size is wrapped at the smallest.
     */
    public static Arrangement of(Figure figure, Dimension2D room) {
        return of(figure, room, false);
    }

    /** Like {@link #of(Figure, Dimension2D)}, but may shorten the links to save height, since nobody has to click them. */
    public static Arrangement readOnly(Figure figure, Dimension2D room) {
        return of(figure, room, true);
    }

    private static Arrangement of(Figure figure, Dimension2D room, boolean mayShortenLinks) {
        List<FigureLayout> tried = new ArrayList<>();
        for (FigureSizes sizes : LARGEST_FIRST) {
            FigureLayout layout = new FigureLayout(figure, sizes, room.getWidth());
            if (layout.fits(room) && layout.lines() <= 1) {
                return new Arrangement(layout, room, false);
            }
            tried.add(layout);
        }
        return new Arrangement(
                tried.stream().filter(layout -> layout.fits(room)).findFirst().orElse(tried.get(tried.size() - 1)),
                room,
                mayShortenLinks);
    }

    /** Whether the whole figure fits in the room without scrolling. */
    public boolean fitsRoom() {
        return fitsRoom;
    }

    /** The smallest vertical gap between a line's leaves and its feet, in pixels. */
    public double minLinkHeight() {
        return layout.minLinkHeight();
    }

    public boolean isOneLine() {
        return layout.lines() <= 1;
    }

    public boolean hasSameLayout(Arrangement other) {
        return layout.marks().stream()
                .map(layout::box)
                .toList()
                .equals(other.layout.marks().stream().map(other.layout::box).toList());
    }
}
