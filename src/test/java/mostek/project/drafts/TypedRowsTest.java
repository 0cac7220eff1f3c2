package mostek.project.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedRowsTest {
    @Test
    void aCorrectionIsFoundAgainWhenItsSentenceHasOtherTags(@TempDir Path project) {
        TypedRows typed = new TypedRows(project);
        DocumentRow bold = new DocumentRow("Öffnen Sie den <g1>Deckel</g1>.<n2>", 0, Optional.empty());
        DocumentRow plain = new DocumentRow("Öffnen Sie den Deckel.", 0, Optional.empty());
        typed.put(bold, Optional.of(new TypedRows.Typed("Podnieś <g1>klapę</g1>.<n2>", 7, true)));

        typed.adoptFor(List.of(bold, plain));
        assertThat(typed.of(plain)).isEmpty();
        typed.adoptFor(List.of(plain));
        assertThat(typed.of(plain)).contains(new TypedRows.Typed("Podnieś klapę.", 7, false));
    }
}
