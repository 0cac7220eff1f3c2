package mostek.documents.inline;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;

/**
 * A piece of a format's own markup, such as a start tag. Both components are lazy, because markup may hold text that is
 * translated later, such as the alt attribute of a picture.
 *
 * @param markup what is written for the code
 * @param signature what {@link ReadBackCheck} expects to find for the code in the output; empty if it is not checked
 */
public record NativeCode(Supplier<String> markup, Supplier<String> signature) {
    public static final NativeCode NONE = of("");

    public static NativeCode of(String markup) {
        return of(markup, markup);
    }

    public static NativeCode of(String markup, String signature) {
        return new NativeCode(() -> markup, () -> signature);
    }

    public static NativeCode joined(List<NativeCode> parts) {
        return new NativeCode(
                () -> parts.stream().map(NativeCode::written).collect(joining()),
                () -> parts.stream().map(part -> part.signature.get()).collect(joining()));
    }

    public NativeCode signedAs(String other) {
        return new NativeCode(markup, () -> other);
    }

    public String written() {
        return markup.get();
    }
}
