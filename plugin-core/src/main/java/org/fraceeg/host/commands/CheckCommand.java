package org.fraceeg.host.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fraceeg.check.Advice;
import org.fraceeg.check.Check;
import org.fraceeg.check.Finding;
import org.fraceeg.check.internal.CheckParameters;
import org.fraceeg.foundation.parameter.Options;
import org.fraceeg.foundation.parameter.Parameter;
import org.fraceeg.foundation.parameter.Values;
import org.fraceeg.foundation.text.Json;
import org.fraceeg.foundation.text.Words;
import org.fraceeg.host.command.Call;
import org.fraceeg.host.command.Command;
import org.fraceeg.host.command.CommandOutput;
import org.fraceeg.recording.Channel;
import org.fraceeg.recording.ChannelType;
import org.fraceeg.recording.Recording;
import org.fraceeg.recording.internal.formats.Formats;
import org.fraceeg.recording.spi.ReadOptions;

/** The command check, which runs a {@link Check} and lays its result out as fields and a page. */
public final class CheckCommand {
  public static final Command COMMAND =
      Command.named("check", Command.Input.SIGNAL, CheckCommand::run)
          .about(
              "Check a channel",
              "Say whether one channel's numbers can be trusted, and which settings to use.",
              "verdict; findings, each with topic, result, ok and text; settings, the ones to use;"
                  + " analysis, the same as an analysis takes them; feature, the one to report;"
                  + " types, the channels that the advice is for; and text, all of it as a page.")
          .taking(Arrays.asList(CheckParameters.CHANNEL, CheckParameters.TIME_RANGE))
          .taking(ReadOptions.PARAMETERS)
          .with(Command.Trait.SPEAKS);

  private CheckCommand() {}

  private static CommandOutput run(Call call) {
    Options options = call.options();
    Check check =
        with(
            with(Check.withDefaults(), CheckParameters.CHANNEL, options),
            CheckParameters.TIME_RANGE,
            options);
    if (!call.source().inputs().recordings().isEmpty()) {
      Recording held = call.source().inputs().recordings().values().iterator().next();
      return answer(with(check, ReadOptions.SRATE, options), held, call);
    }
    try (Recording recording =
        Formats.open(call.source().inputs().paths().get(0), new ReadOptions(options))) {
      return answer(check, recording, call);
    }
  }

  private static Check with(Check check, Parameter<?> parameter, Options options) {
    return options.find(parameter).map(value -> check.with(parameter.name(), value)).orElse(check);
  }

  private static CommandOutput answer(Check check, Recording recording, Call call) {
    Check.Result result = check.run(recording, call.progress());
    List<Channel> channels = recording.channels();
    ChannelType type = channels.get(CheckParameters.channel(channels, call.options())).type();
    boolean multifractal =
        result.findings().stream().anyMatch(one -> one.result().equals("beaten"));

    Map<String, Object> analysis = forAnalysis(result);
    return new CommandOutput(result)
        .speaking(
            Json.object(
                "verdict",
                result.verdict(),
                "findings",
                result.findings().stream()
                    .map(
                        one ->
                            Json.object(
                                "topic",
                                one.topic(),
                                "result",
                                one.result(),
                                "ok",
                                one.isOk(),
                                "text",
                                one.text()))
                    .collect(Collectors.toList()),
                "settings",
                result.advice(),
                "analysis",
                analysis,
                "feature",
                multifractal ? "mfdfa_width" : "mfdfa_h2",
                "types",
                type.name().toLowerCase(Locale.ROOT),
                "text",
                page(result, analysis)));
  }

  /**
   * The advice as an analysis takes it, with the scales in seconds and an epoch that holds them.
   */
  private static Map<String, Object> forAnalysis(Check.Result result) {
    Map<String, Object> settings = new LinkedHashMap<>();
    if (result.advised().isPresent() && !Double.isNaN(result.rate())) {
      Advice advice = result.advised().get();
      settings.putAll(Json.object("methods", "mfdfa", "preset", "none"));
      settings.putAll(result.advice());
      settings.remove("scales");
      advice.scaleRange().ifPresent(range -> settings.put("scaleRange", range));
      advice.epoch().ifPresent(epoch -> settings.put("epoch", epoch));
    }
    return settings;
  }

  private static String page(Check.Result result, Map<String, Object> analysis) {
    StringBuilder page =
        new StringBuilder(
            Words.wrapped("", result.title() + ".")
                + "\n"
                + Words.wrapped("", result.verdict())
                + "\n");
    for (Finding finding : result.findings()) {
      page.append(
          Words.wrapped(
              String.format("%-5s %-11s", finding.isOk() ? "ok" : "mind", finding.topic()),
              finding.text()));
    }
    if (result.advised().isPresent()) {
      page.append("\nSettings to use, with mfdfa:\n");
      result
          .advice()
          .forEach(
              (name, value) -> page.append(String.format("  %-8s %s\n", name, Values.show(value))));
    }
    if (!Double.isNaN(result.rate())) {
      page.append('\n')
          .append(Words.wrapped("", inWords(analysis)))
          .append(
              Words.wrapped(
                  "",
                  "To compare recordings or people, use preset eeg and an epoch instead: settings"
                      + " that are fitted to one signal do not carry over."));
    }
    return page.toString();
  }

  private static String inWords(Map<String, Object> settings) {
    return settings.isEmpty()
        ? ""
        : settings.entrySet().stream()
            .map(one -> one.getKey() + " " + Values.show(one.getValue()))
            .collect(
                Collectors.joining(
                    "; ",
                    "In an analysis, that is: ",
                    settings.containsKey("epoch") ? ", or a longer one." : "; no epoch."));
  }
}
