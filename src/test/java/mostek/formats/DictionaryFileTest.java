package mostek.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import mostek.corpus.Languages;
import mostek.formats.dictionaries.DictionaryFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DictionaryFileTest {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    @TempDir
    Path temp;

    private Path dictd(String name, String... entries) throws IOException {
        StringBuilder index = new StringBuilder();
        int start = 0;
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(temp.resolve(name + ".dict.dz")))) {
            for (String entry : entries) {
                byte[] bytes = entry.getBytes(UTF_8);
                index.append(entry.split("[ \n]", 2)[0])
                        .append('\t')
                        .append(base64(start))
                        .append('\t')
                        .append(base64(bytes.length))
                        .append('\n');
                out.write(bytes);
                start += bytes.length;
            }
        }
        return Files.writeString(temp.resolve(name + ".index"), index);
    }

    private static String base64(int number) {
        return "" + DIGITS.charAt(number / 64) + DIGITS.charAt(number % 64);
    }

    private static List<String> read(Path file) {
        return DictionaryFile.read(file, Languages.GERMAN_POLISH, warning -> {}).stream()
                .map(entry -> entry.source() + "=" + entry.target())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {".index", ".dict.dz", ""})
    void glossesAndSenseNumbersAreNoTranslations(String ending) throws IOException {
        dictd(
                "freedict-deu-pol",
                "00databaseshort\nEin Titel\n",
                "Band /bant/ <n, neut>\n1. taśma, wstęga 2.\nlanger Streifen\n 3.\nzum Kleben\n2. tom\nein Buch\n",
                "euch <pronoun>\n1. was\n2. Person Plural\n2. wam\nim Dativ\n",
                "irren <v>\nmylić się (bardzo)\nfalsch liegen\n",
                "Rad <n>\nrad#Substantiv.2C_m_2\n",
                "lohnen <v>\nopłacać#Verb, reflexiv, nagradzać\n",
                "ung <suffix>\nanie\n");

        assertThat(read(temp.resolve("freedict-deu-pol" + ending)))
                .containsExactly(
                        "Band=taśma",
                        "Band=wstęga",
                        "Band=tom",
                        "euch=was",
                        "euch=wam",
                        "irren=mylić się",
                        "Rad=rad",
                        "lohnen=opłacać",
                        "lohnen=nagradzać");
    }

    @Test
    void theOtherDirectionIsTurnedRound() throws IOException {
        assertThat(read(dictd("freedict-pol-deu", "tom <n>\nBand\nczęść dzieła\n")))
                .containsExactly("Band=tom");
        assertThat(read(Files.writeString(temp.resolve("list.txt"), "taśma\tBand, Streifen\nklucz\tSchlüssel\n")))
                .containsExactly("Band=taśma", "Streifen=taśma", "Schlüssel=klucz");
    }

    @Test
    void otherLanguagesAndABrokenIndexAreExplained() throws IOException {
        Path english = dictd("freedict-deu-eng", "Band\ntape\n");
        assertThatThrownBy(() -> read(english)).hasMessageContaining("is for deu and eng");
        Files.writeString(english, "band\tA\tK\nbund\tZZ\tK\n");
        assertThatThrownBy(() -> read(english)).hasMessageContaining("line 2: this line points to no entry");
    }

    @Test
    void anUnpackedDictdIsReadWithoutItsExplanations() throws IOException {
        String entry = "Pumpe /ˈpʊmpə/\npompa [techn.]; maszyna do tłoczenia wody z dołu do samej góry\n";
        Files.writeString(temp.resolve("words.dict"), entry);
        Path index =
                Files.writeString(temp.resolve("words.index"), "pumpe\tA\t" + base64(entry.getBytes(UTF_8).length));

        assertThat(read(index)).containsExactly("Pumpe=pompa");
    }

    @Test
    void anIndexWithoutItsTextNamesTheMissingFile() throws IOException {
        Path index = Files.writeString(temp.resolve("words.index"), "pumpe\tA\tK\n");

        assertThatThrownBy(() -> read(index)).hasMessageContaining("words.dict.dz: there is no such file");
    }
}
