package org.fraceeg.recording;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a channel measures.
 *
 * @since 0.2.0
 */
public enum ChannelType {
  /**
   * The brain, from the scalp or within the skull. A channel that says nothing of itself is taken
   * for this.
   */
  EEG,
  /** The eyes. */
  EOG,
  /** The heart. */
  ECG,
  /** A muscle. */
  EMG,
  /** Anything else: breathing, motion, counters, codes. */
  OTHER;

  private static final Pattern EYES =
      word(
          "[lr]?[hvlri]?eog[a-z]{0,2}|(io|so|lo)(?=[12](?!\\d))|eog(left|right|vert[a-z]*|hori[a-z]*)|[hv]eo[lrud]?|[lr]oc|e[12][-:][ma][12]|eye[a-z]*");
  private static final Pattern HEART = word("e[ck]g[a-z]?");
  private static final Pattern MUSCLE =
      word(
          "emg[a-z]?|[lrc]?chin[a-z]?|plm[lr]?|[lr]?arm|[ds]x(?=[12]-[ds]x[12])|sub?ment[a-z]*|ment(alis|on)|masseter|[lr]?leg[a-z]?|[lr]at|tib[a-z]*");
  private static final Pattern REST =
      word(
          "resp[a-z]*|temp[a-z]*|s[ap]o|pleth|ppg|pulse|hr|(air)?flow|nasal|thora?[a-z]*|chest|abdo?[a-z]*|snor[a-z]*|sound|mic|light|photic|pos(ition)?|body|gsr|eda|erg[a-z]*|exg(?!"
              + " channel)|(delta|theta|alpha|beta|gamma)(?=_)|(pow|eq|pm|fe|mc)(?=\\.)|mellow|concentration|headbandon|not"
              + " used|adc|cm|clock|epoch|sampling|aux[a-z]*|misc|dc|dig|vns|cq|hsi|acc[a-z]*|gyr[a-z]*|mag[xyz]?|mot|"
              + "batt[a-z]*|counter|packet|sample|index|time[a-z]*|interpolated|quality|validation|impedance|marker[a-z]*|events?|"
              + "status|trig[a-z]*|trg|stim?|annotations?|analog|digital|meg|other");
  private static final Pattern SLEEP =
      word(
          "naf|vab|vth|phono|hypno[a-z]*|stages?|cannula|therm[a-z]*|press(ure)?|ptaf|[cie]pap|[cx]flow|leak|tidal|effort|belt|(et|tcp?)co|oxy?(stat|imetry|gen)|ptt|activity|actigraph[a-z]*|breath[a-z]*|heart|ox|rip|capno[a-z]*|pes|gravity|bursts|suppr");

  /** The channels that a CTF system records beside the brain. */
  private static final Pattern CTF = word("[hu](trg|adc|dac)|sclk|hlc|uppt");

  /** Too short to mean anything as a part of a name, or with a number. */
  private static final Pattern SHORT =
      Pattern.compile("(?i)pr|rr|ibi|bp|sat|sum|co2|h\\.r\\.|new air");

  /** EDF+ puts a channel's type before its name. Nobody writes these by default, as they do EEG. */
  private static final Pattern WITHIN_SKULL =
      Pattern.compile("(?i)(seeg|ieeg|ecog|dbs|lfp)[ _:-].*");

  private static final Pattern NO_VOLTAGE =
      Pattern.compile(
          "(?i)deg.*|°.*|%|bpm|m?g|mm ?hg|cm"
              + " ?h2o|boolean|k?ohms?|m/s.*|[uµ]?s|l/.*|[fp]?t(/c?m)?|lux|db|m?l|m?bar");

  private static Pattern word(String words) {
    return Pattern.compile("(?i)(?<![a-z])(" + words + ")(?![a-z])");
  }

  /**
   * The type that a name and a unit point to. "EEG HEOG" is of the eyes, as exporters call all EEG.
   */
  static ChannelType guess(String name, String unit) {
    if (WITHIN_SKULL.matcher(name).matches()) {
      return EEG;
    } else if (EYES.matcher(name).find()) {
      return EOG;
    } else if (HEART.matcher(name).find()) {
      return ECG;
    } else if (MUSCLE.matcher(name).find()) {
      return EMG;
    }
    return Stream.of(REST, SLEEP, CTF).anyMatch(words -> words.matcher(name).find())
            || SHORT.matcher(name.trim()).matches()
            || name.matches("[-.\\s]+\\d*")
            || NO_VOLTAGE.matcher(unit.trim()).matches()
        ? OTHER
        : EEG;
  }
}
