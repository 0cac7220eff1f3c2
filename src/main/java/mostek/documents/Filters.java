package mostek.documents;

import java.util.Set;
import java.util.function.Consumer;
import net.sf.okapi.common.filters.IFilter;
import net.sf.okapi.filters.html.HtmlFilter;
import net.sf.okapi.filters.markdown.MarkdownFilter;
import net.sf.okapi.filters.openoffice.OpenOfficeFilter;
import net.sf.okapi.filters.openxml.ConditionalParameters;
import net.sf.okapi.filters.openxml.OpenXMLFilter;
import net.sf.okapi.filters.po.POFilter;
import net.sf.okapi.filters.properties.PropertiesFilter;
import net.sf.okapi.filters.xliff.XLIFFFilter;
import net.sf.okapi.filters.xliff2.XLIFF2Filter;

/** Okapi's filter for each kind of document. Placeholders stay in the text, where the engines protect them. */
final class Filters {
    private Filters() {}

    /** {@code whole} also takes the descriptions of pictures, which are translated but not paired. */
    static IFilter of(DocumentKind kind, Set<String> codeStyles, boolean whole) {
        return switch (kind) {
            case DOCX -> word(codeStyles, whole);
            case ODT ->
                with(new OpenOfficeFilter(), filter -> filter.getParameters().setExtractReferences(true));
            case MARKDOWN ->
                with(new MarkdownFilter(), filter -> {
                    filter.getParameters().setTranslateFencedCodeBlocks(false);
                    filter.getParameters().setTranslateIndentedCodeBlocks(false);
                });
            case HTML -> new HtmlFilter();
            case PO ->
                with(new POFilter(), filter -> {
                    filter.getParameters().setUseCodeFinder(false);
                    filter.getParameters().setAllowEmptyOutputTarget(true);
                    filter.getParameters().setWrapContent(false);
                });
            case PROPERTIES ->
                with(new PropertiesFilter(), filter -> filter.getParameters().setUseCodeFinder(false));
            case XLIFF ->
                with(new XLIFFFilter(), filter -> {
                    filter.getParameters().setOverrideTargetLanguage(true);
                    filter.getParameters().setAllowEmptyTargets(true);
                    filter.getParameters().setAlwaysAddTargets(false);
                });
            case XLIFF_2 ->
                with(new XLIFF2Filter(), filter -> filter.getParameters().setMaxValidation(false));
            case PDF, TEXT -> throw new IllegalArgumentException(kind + " has no filter");
        };
    }

    private static <T> T with(T filter, Consumer<T> options) {
        options.accept(filter);
        return filter;
    }

    private static IFilter word(Set<String> codeStyles, boolean whole) {
        OpenXMLFilter filter = new OpenXMLFilter();
        ConditionalParameters options = filter.getParameters();
        options.setAllowWordStyleOptimisation(false);
        options.setTranslateDocProperties(false);
        options.setTranslateComments(false);
        options.setTranslateWordGraphicName(false);
        options.setTranslateWordGraphicDescription(whole);
        options.setReplaceNoBreakHyphenTag(true);
        options.setIgnoreSoftHyphenTag(true);
        options.tsExcludeWordStyles.addAll(codeStyles);
        return filter;
    }
}
