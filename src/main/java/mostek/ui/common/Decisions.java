package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import mostek.rules.Review;
import mostek.rules.Reviews;
import mostek.rules.SourcedRule;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The names and icons of the decisions on a rule, which are the same on every screen. */
public final class Decisions {
    private Decisions() {}

    public static String name(Review.State state) {
        return switch (state) {
            case OPEN -> tr("Undecided");
            case APPROVED -> tr("Approved");
            case PREFERRED -> tr("Preferred");
            case REJECTED -> tr("Rejected");
        };
    }

    public static String action(Review.State state) {
        return switch (state) {
            case OPEN -> tr("Take the decision back");
            case APPROVED -> tr("Approve");
            case PREFERRED -> tr("Prefer");
            case REJECTED -> tr("Reject");
        };
    }

    public static Feather icon(Review.State state) {
        return switch (state) {
            case OPEN -> Feather.ROTATE_CCW;
            case APPROVED -> Feather.CHECK;
            case PREFERRED -> Feather.STAR;
            case REJECTED -> Feather.X;
        };
    }

    /** Makes the badge of a listed rule. The rule also shows as rejected if one of its parts was rejected. */
    public static Node badge(Reviews reviews, SourcedRule rule) {
        return badge(reviews.of(rule).with(reviews.stateOf(rule)));
    }

    /** Makes a badge with an icon for the decision and one for the comment, where the review has them. */
    public static Node badge(Review review) {
        HBox icons = Widgets.styled(new HBox(), "decision", review.state().label());
        if (review.state() != Review.State.OPEN) {
            icons.getChildren().add(new FontIcon(icon(review.state())));
        }
        if (!review.comment().isEmpty()) {
            icons.getChildren().add(new FontIcon(Feather.MESSAGE_CIRCLE));
        }
        icons.setAccessibleText(name(review.state()));
        return icons;
    }
}
