package mostek.ui.common;

import java.util.function.Function;
import mostek.project.contents.Edit;
import mostek.project.contents.PairParser;
import mostek.project.learning.Learning;

/** What a view model needs in order to edit the open project. It stands in for the {@link Session}, which needs a window. */
public interface EditContext {
    Learning learning();

    Dialogs dialogs();

    void edit(Edit edit);

    /** Makes and applies an edit that needs the parsers, which may first have to load or train. */
    void editWithParsers(Function<PairParser, Edit> makeEdit);
}
