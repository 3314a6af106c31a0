function fig = drawTime(EEG, T, wish, marksEvents)
%DRAWTIME Draw a feature over time, with a row of marks for each type of event.
%   MARKSEVENTS is false where the events no longer belong to the analysis' times.

[values, name] = fraceeg.internal.feature(T, wish.feature);
if isscalar(T.start)
  error('fraceeg:badSetting', 'The analysis has one epoch, so no course over time. Analyse with an epoch.');
elseif isempty(wish.channel)
  values = fraceeg.internal.meanOfKnown(values, 1);
  heading = sprintf('Mean of %d %s', numel(T.channels), T.source.kind);
else
  k = fraceeg.internal.choose('channel', wish.channel, T.channels);
  values = values(k, :);
  heading = T.channels{k};
end
[source, survey] = fraceeg.eeglab.describe(EEG, 'channels');
types = chosenTypes(T, wish, survey.events);
types = types(1:end * marksEvents);
colours = fraceeg.internal.colours(values);
caption = fraceeg.internal.captions({name}, T);
fig = fraceeg.internal.newFigure(caption{1}, 860, 380 + 16 * numel(types));
marks = 16 * numel(types) / (380 + 16 * numel(types));
ax = axes('Parent', fig, 'Position', [0.11, 0.14, 0.85, 0.76 - marks], 'Box', 'off', 'TickDir', 'out', ...
  'TickLength', [0.004, 0.004], 'FontSize', 10, 'XLim', [T.start(1), T.stop(end)]);
% The line breaks where a gap has put an epoch off the step.
steps = diff(T.start);
after = [0, cumsum(steps > min(steps) * (1 + 1e-6))];
x = NaN(1, numel(values) + after(end));
y = x;
x((1:numel(values)) + after) = (T.start + T.stop) / 2;
y((1:numel(values)) + after) = values;
line('Parent', ax, 'XData', x, 'YData', y, 'Color', colours.distinct(1, :), 'LineWidth', 1, ...
  'Marker', '.', 'MarkerSize', 3 + 7 * (numel(x) < 300));
xlabel(ax, 'Time (s)');
ylabel(ax, fraceeg.internal.textLines(fraceeg.internal.axisLabel(T, name), 280));
if ~isempty(types)
  ax = drawEvents(fig, get(ax, 'XLim'), marks, source, types, colours.distinct(2:end, :));
end
title(ax, heading, 'Interpreter', 'none');
end

function types = chosenTypes(T, wish, types)
if ~isempty(wish.events)
  types = types(cellfun(@(type) fraceeg.internal.choose('event', num2str(type), types), reshape([{}, wish.events], 1, [])));
elseif isfield(T.settings, 'events') && any(strcmp(fraceeg.eeglab.option({T.settings}, 'labelColumn'), {'', 'type'}))
  patterns = regexptranslate('escape', T.settings.events);
  pattern = ['^(' strrep(strrep(strjoin(patterns, '|'), '\*', '.*'), '\?', '.') ')$'];
  types = types(~cellfun('isempty', regexpi(types, pattern, 'once')));
end
types = types(1:min(end, 12));
end

function ax = drawEvents(fig, limits, height, source, types, palette)
ax = axes('Parent', fig, 'Position', [0.11, 0.91 - height, 0.85, height], 'XLim', limits, 'XTick', [], ...
  'YLim', [0.4, numel(types) + 0.6], 'YDir', 'reverse', 'TickLabelInterpreter', 'none', ...
  'YTick', 1:numel(types), 'YTickLabel', types, 'TickLength', [0, 0], 'FontSize', 9, 'Box', 'on');
for k = 1:numel(types)
  own = reshape(strcmp(source.types(source.type), types{k}), 1, []);
  onsets = (source.latencies(own) - 1) / source.srate;
  ends = onsets + max(0, source.durations(own)) / source.srate;
  line('Parent', ax, 'XData', reshape([onsets; onsets; onsets; ends; NaN * ends], 1, []), ...
    'YData', repmat(k + [-0.35, 0.35, 0, 0, NaN], size(onsets)), ...
    'Color', palette(mod(k - 1, size(palette, 1)) + 1, :), 'LineWidth', 1);
end
end
