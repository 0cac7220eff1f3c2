package mostek.documents.inline;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;

/**
 * A piece of a format's own markup, such as a start tag. Both parts are worked out late, since markup may hold text that is
 * translated too, as a picture holds its description.
 *
 * @param markup what is written for it
 * @param signature what must be the same when the output is read back; empty if nothing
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
