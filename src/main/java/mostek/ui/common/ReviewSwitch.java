package mostek.ui.common;

import static mostek.corpus.Texts.tr;

import java.util.Optional;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;

/** The buttons that switch the Rules screen between "By word" and "By rule". */
public final class ReviewSwitch extends SegmentedButton {
    public final MenuItem command;

    public ReviewSwitch(Session session, boolean inWords) {
        ToggleButton byWord = Widgets.withId(new ToggleButton(tr("By word")), "by-word");
        ToggleButton byRule = Widgets.withId(new ToggleButton(tr("By rule")), "by-rule");
        ToggleButton own = inWords ? byWord : byRule;
        ToggleButton other = inWords ? byRule : byWord;
        command = Widgets.command(
                other.getText(),
                "Shortcut+J",
                () -> session.goTo(inWords ? new Location.InRules(Optional.empty()) : new Location.InWords()));
        getButtons().addAll(byWord, byRule);
        own.setSelected(true);
        own.setOnAction(event -> own.setSelected(true));
        other.setOnAction(event -> {
            own.setSelected(true);
            command.fire();
        });
        setMinWidth(USE_PREF_SIZE);
    }
}
