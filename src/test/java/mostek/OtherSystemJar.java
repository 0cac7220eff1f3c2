package mostek;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

/** Checks what the jar for another system holds. The profile {@code other-system} runs it. */
class OtherSystemJar {
    @Test
    void itHasTheWindowOfThatSystemAndOfNoOther() throws IOException {
        String platform = System.getProperty("javafx.platform");
        String system = platform.replaceFirst("-.*", "");
        try (JarFile jar = new JarFile("target/" + platform + "/mostek-" + platform + ".jar")) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class"))
                    .isEqualTo("mostek.Main");
            assertThat(names)
                    .contains(
                            Map.of(
                                            "win",
                                            "com/sun/glass/ui/win/WinApplication.class",
                                            "mac",
                                            "com/sun/glass/ui/mac/MacApplication.class",
                                            "linux",
                                            "com/sun/glass/ui/gtk/GtkApplication.class")
                                    .get(system),
                            "javafx/scene/control/Button.class",
                            "morfologik/stemming/polish/polish.dict",
                            "mostek/samples/documents/handbuch-2025.docx");
            assertThat(names)
                    .filteredOn(name -> name.matches(".*[.](dll|dylib|so)"))
                    .anyMatch(name -> name.contains("glass"))
                    .anyMatch(name -> name.contains("prism_sw"))
                    .anyMatch(name -> name.contains("javafx_font"))
                    .allMatch(name -> name.endsWith(Map.of("win", ".dll", "mac", ".dylib", "linux", ".so")
                            .get(system)));
        }
    }
}
