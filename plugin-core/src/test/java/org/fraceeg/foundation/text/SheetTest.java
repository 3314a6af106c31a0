package org.fraceeg.foundation.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fraceeg.testing.Checks;
import org.fraceeg.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  @TempDir Path folder;

  private Path workbook(String rows, String after) throws IOException {
    Map<String, byte[]> parts = new HashMap<>();
    Map.of(
            "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet state='hidden' r:id='b'/><sheet"
                    + " r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                """
                <Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/two.xml'/>
                <Relationship Id='b' Type='x/worksheet' Target='one.xml'/>
                <Relationship Id='c' Type='x/sharedStrings' Target='words.xml'/>
                <Relationship Id='d' Type='x/styles' Target='styles.xml'/></Relationships>\
                """,
            "xl/words.xml",
                """
                <sst><si><t>subject</t></si><si><r><t>gr</t></r><r><t>oup</t></r><rPh><t>x</t></rPh></si>
                <si><t>A &amp; B</t></si></sst>\
                """,
            "xl/styles.xml",
                """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/>
                <numFmt numFmtId='165' formatCode='0.0 "days"'/></numFmts><cellXfs><xf numFmtId='0'/>
                <xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='165'/><xf numFmtId='21'/></cellXfs>
                </styleSheet>\
                """,
            "xl/one.xml",
                "<worksheet><sheetData><row><c><v>9</v></c></row></sheetData></worksheet>",
            "xl/two.xml", "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>")
        .forEach((name, xml) -> parts.put(name, xml.getBytes(StandardCharsets.UTF_8)));
    return Zips.pack(folder.resolve("people.xlsx"), parts);
  }

  @Test
  void aWorkbookGivesWhatItsFirstVisibleSheetShows() throws IOException {
    Sheet sheet =
        Sheet.read(
            workbook(
                """
                <row r='1'><c r='A1' t='inlineStr'><is><t>The people</t></is></c></row>
                <row r='3'><c r='A3' t='s'><v>0</v></c><c t='s'><v>1</v></c>
                <c t='inlineStr'><is><t>x</t></is></c><c t='str'><f>A1</f><v>y</v></c></row>
                <row r='4'><c r='A4' s='1'><v>7</v></c><c r='B4' t='s'><v>2</v></c>
                <c r='C4' s='3'><v>0.30000000000000004</v></c><c r='D4' s='2'><v>45292</v></c></row>
                <row r='5'><c r='A5'><v>1.2E2</v></c><c r='D5' t='b'><v>1</v></c></row>
                <row><c><v>8</v></c><c/><c t='e'><v>#N/A</v></c><c s='4'><v>0.75</v></c></row>\
                """,
                "<mergeCells><mergeCell ref='A1:D1'/><mergeCell ref='B4:B5'/></mergeCells>"));
    assertThat(sheet.header()).containsExactly("subject", "group", "x", "y");
    assertThat(sheet.rows())
        .containsExactly(
            List.of("007", "A & B", "0.3", "2024-01-01"),
            List.of("120", "A & B", "", "TRUE"),
            List.of("8", "", "#N/A", "18:00:00"));
  }

  @Test
  void aWorkbookThatCannotBeReadSaysWhatToDo() throws IOException {
    Path file = workbook("<row><c r='B2'><f>1+1</f></c></row>", "");
    Checks.fails("badFile", () -> Sheet.read(file), "row 2, column 2", "save it again");
    workbook("<row><c t='s'><v>99</v></c></row>", "");
    Checks.fails("badFile", () -> Sheet.read(file), "damaged");
    Files.write(file, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0});
    Checks.fails("badFile", () -> Sheet.read(file), "Save it as .xlsx or as CSV");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "sep=;\n", "People, by group\n", "Exported;Monday;;\n;;;\n", "# a;b;c;d\n"})
  void whatStandsAboveTheHeaderIsPassedOver(String title) throws IOException {
    Sheet sheet =
        Sheet.read(
            Files.writeString(
                folder.resolve("a.csv"), title + "id;group;age;dose\n1;a;20;1,5\n2;b;30;2,5\n"));
    assertThat(sheet.header()).containsExactly("id", "group", "age", "dose");
    assertThat(sheet.rows())
        .containsExactly(List.of("1", "a", "20", "1,5"), List.of("2", "b", "30", "2,5"));
  }

  @Test
  void unitsAndTotalsAreNoPeople() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "id,group,age\n,,(years)\n1,a,20\nSD,b,30\nMean,,25\n");
    assertThat(Sheet.read(file).rows())
        .containsExactly(List.of("1", "a", "20"), List.of("SD", "b", "30"));
  }
}
