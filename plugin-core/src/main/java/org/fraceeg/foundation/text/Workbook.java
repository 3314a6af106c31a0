package org.fraceeg.foundation.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fraceeg.FracEegException;

/** The cells of an .xlsx file as text, as ECMA-376 lays them out. */
final class Workbook {
  private static final int LARGEST_PART = 32 << 20;
  private static final int MOST_CELLS = 4_000_000;
  private static final Pattern PLACE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Zip zip;
  private final List<String> strings = new ArrayList<>();

  /** The number format of each style. */
  private final List<String> formats = new ArrayList<>();

  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final StringBuilder text = new StringBuilder();
  private boolean from1904;
  private int row;
  private int column;
  private long cells;

  private Workbook(Zip zip) {
    this.zip = zip;
  }

  /** The rows of the first sheet that is visible and holds anything. */
  static List<List<String>> read(Path file) throws IOException {
    try (Zip zip = new Zip(file)) {
      return new Workbook(zip).firstSheet();
    } catch (ZipException
        | EOFException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | MissingResourceException e) {
      throw unreadable(file);
    }
  }

  static FracEegException unreadable(Path file) {
    return new FracEegException(
        "badFile",
        Words.quoted(Disk.name(file))
            + " is damaged, has a password, or is a spreadsheet of another kind than .xlsx. Save it"
            + " as .xlsx or as CSV.");
  }

  private List<List<String>> firstSheet() throws IOException, XMLStreamException {
    Map<String, String> parts = new HashMap<>();
    walk(
        "xl/_rels/workbook.xml.rels",
        (path, tag) -> {
          String target = tag.getOrDefault("Target", "");
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          parts.put(tag.getOrDefault("Id", ""), part);
          parts.put(tag.getOrDefault("Type", "").replaceFirst(".*/", "/"), part);
        });
    List<String> sheets = new ArrayList<>();
    walk(
        "xl/workbook.xml",
        (path, tag) -> {
          from1904 |= tag.getOrDefault("date1904", "").matches("1|true");
          if (path.endsWith("/sheet") && tag.getOrDefault("state", "visible").equals("visible")) {
            sheets.add(parts.getOrDefault(tag.getOrDefault("id", ""), ""));
          }
        });
    if (parts.containsKey("/sharedStrings")) {
      walk(parts.getOrDefault("/sharedStrings", ""), this::string);
    }
    if (parts.containsKey("/styles")) {
      styles(parts.getOrDefault("/styles", ""));
    }
    for (int s = 0; s < sheets.size() && rows.isEmpty(); s++) {
      row = 0;
      column = 0;
      walk(sheets.get(s), this::element);
    }
    return new ArrayList<>(rows.values());
  }

  private void string(String path, Map<String, String> tag) {
    if (isText(path)) {
      text.append(tag.get(""));
    } else if (path.endsWith("/si")) {
      strings.add(taken());
    }
  }

  /** Text may come in runs. The guide to its pronunciation is none of them. */
  private static boolean isText(String path) {
    return path.endsWith("/t") && !path.endsWith("/rPh/t");
  }

  private String taken() {
    StringBuffer plain = new StringBuffer();
    Matcher escape = ESCAPE.matcher(text);
    while (escape.find()) {
      escape.appendReplacement(
          plain,
          Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }
    escape.appendTail(plain);
    text.setLength(0);
    return plain.toString().replace('\u00A0', ' ').trim();
  }

  private void styles(String part) throws IOException, XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    IntStream.concat(IntStream.rangeClosed(14, 17), IntStream.of(22))
        .forEach(id -> codes.put(Integer.toString(id), "ymd"));
    IntStream.of(18, 19, 20, 21, 45, 46, 47).forEach(id -> codes.put(Integer.toString(id), "h:s"));
    walk(
        part,
        (path, tag) -> {
          String id = tag.getOrDefault("numFmtId", "0");
          if (path.endsWith("/numFmts/numFmt")) {
            codes.put(
                id,
                tag.getOrDefault("formatCode", "")
                    .replaceAll("\"[^\"]*\"|\\\\.|\\[[^\\]]{3,}]|(?i)general|e[+-]", ""));
          } else if (path.endsWith("/cellXfs/xf")) {
            formats.add(codes.getOrDefault(id, ""));
          }
        });
  }

  private void element(String path, Map<String, String> tag) {
    if (isText(path) || path.endsWith("/c/v")) {
      text.append(tag.get(""));
    } else if (path.endsWith("/row/c")) {
      cell(tag);
    } else if (path.endsWith("/sheetData/row")) {
      row++;
      column = 0;
    } else if (path.endsWith("/mergeCell")) {
      fillDown(tag.getOrDefault("ref", "").split(":", -1));
    }
  }

  private void cell(Map<String, String> tag) {
    if (tag.containsKey("r")) {
      moveTo(tag.getOrDefault("r", ""));
    }
    String value = taken();
    String type = tag.getOrDefault("t", "n");
    if (value.isEmpty() && tag.containsKey("/f") && !type.equals("str")) {
      throw new FracEegException(
          "badFile",
          "The formula in row "
              + (row + 1)
              + ", column "
              + (column + 1)
              + " has no stored value. Open the workbook in a spreadsheet program, and save it"
              + " again.");
    } else if (!value.isEmpty()) {
      int style = Integer.parseInt(tag.getOrDefault("s", "0"));
      put(
          row,
          type.equals("s")
              ? strings.get(Integer.parseInt(value))
              : type.equals("b")
                  ? (value.equals("1") ? "TRUE" : "FALSE")
                  : type.equals("n")
                      ? number(
                          Double.parseDouble(value),
                          style < formats.size() ? formats.get(style) : "")
                      : value);
    }
    column++;
  }

  private void moveTo(String cell) {
    Matcher place = PLACE.matcher(cell);
    if (!place.matches()) {
      throw new IllegalArgumentException(cell);
    }
    column = place.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    row = Integer.parseInt(place.group(2)) - 1;
  }

  private void put(int at, String value) {
    List<String> own = rows.computeIfAbsent(at, key -> new ArrayList<>());
    for (; own.size() <= column; cells++) {
      own.add("");
    }
    if (cells > MOST_CELLS) {
      throw tooLarge();
    }
    own.set(column, value);
  }

  private static FracEegException tooLarge() {
    return new FracEegException(
        "badFile", "The workbook is too large to be a design. Save the table alone as CSV.");
  }

  /** A cell that is merged over several rows, such as a group's name, holds for each of them. */
  private void fillDown(String[] corners) {
    moveTo(corners[corners.length - 1]);
    int last = row;
    moveTo(corners[0]);
    List<String> first = rows.getOrDefault(row, Collections.emptyList());
    if (column < first.size()) {
      rows.subMap(row, false, last, true).keySet().forEach(below -> put(below, first.get(column)));
    }
  }

  /**
   * A number to the 15 digits that a spreadsheet shows. Dates and times are counts of days, which
   * only their format tells.
   */
  private String number(double value, String format) {
    if (format.matches("(?i).*[ydhs].*|.*mmm.*") && Math.abs(value) < 3e6) {
      long seconds = Math.round(value * 86_400);
      return format.matches("(?i).*([yd]|mmm).*")
          ? (from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0))
              .plusSeconds(seconds)
              .toString()
              .replace("T00:00", seconds % 86_400 == 0 ? "" : "T00:00")
          : String.format(
              Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    String plain =
        BigDecimal.valueOf(value).round(new MathContext(15)).stripTrailingZeros().toPlainString();
    return format.matches("0+") && plain.matches("\\d+") && plain.length() < format.length()
        ? format.substring(plain.length()) + plain
        : plain;
  }

  /**
   * Hands over each element of a part as it ends: its path, and its attributes. Among those, its
   * text has the empty name and each child a slash before its own.
   */
  private void walk(String part, BiConsumer<String, Map<String, String>> elements)
      throws IOException, XMLStreamException {
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    zip.copy(
        zip.entries()
            .filter(entry -> entry.getName().equalsIgnoreCase(part))
            .findFirst()
            .orElseThrow(ZipException::new),
        (bytes, count) -> {
          if (xml.size() > LARGEST_PART) {
            throw tooLarge();
          }
          xml.write(bytes, 0, count);
        });
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    Deque<Map<String, String>> open = new ArrayDeque<>(Collections.singleton(new HashMap<>()));
    String path = "";
    for (XMLStreamReader in =
            factory.createXMLStreamReader(new ByteArrayInputStream(xml.toByteArray()));
        in.hasNext(); ) {
      int kind = in.next();
      if (kind == XMLStreamConstants.DTD || open.size() > 64) {
        throw new XMLStreamException();
      } else if (kind == XMLStreamConstants.START_ELEMENT) {
        open.element().put("/" + in.getLocalName(), "");
        open.push(new HashMap<>(Collections.singletonMap("", "")));
        for (int a = 0; a < in.getAttributeCount(); a++) {
          open.element().put(in.getAttributeLocalName(a), in.getAttributeValue(a));
        }
        path += "/" + in.getLocalName();
      } else if (kind == XMLStreamConstants.CHARACTERS) {
        open.element().put("", in.getText());
      } else if (kind == XMLStreamConstants.END_ELEMENT) {
        elements.accept(path, open.pop());
        path = path.substring(0, path.lastIndexOf('/'));
      }
    }
  }
}
