function out = monitor(varargin)
%FRACEEG.MONITOR Compute features while the EEG is being recorded.
%   S = fraceeg.monitor('stream', NAME, 'callback', F, ...) reads a stream of
%   Lab Streaming Layer, which needs liblsl, and calls F(ROW) for each epoch.
%   It ends at 'duration', when F returns false, or by the Stop button of
%   'plot'. S holds the findings: headline, notes, warnings, the table course,
%   and where there are any the tables episodes, gaps and markers. Ctrl-C ends
%   it too, and the report is still written into 'out'.
%
%   M = fraceeg.monitor('srate', RATE, 'channelNames', NAMES, ...) takes samples
%   that you already have, and needs no liblsl. M is a struct of functions:
%     ROWS = M.push(X)        takes a matrix of channels by time, of any length,
%                             and gives the epochs that it completes.
%     ROWS = M.gap(SECONDS)   says that so many seconds are missing.
%     M.mark(ONSET, DURATION, LABEL) adds an event, in seconds from the start.
%     [S, ROWS] = M.finish()  gives the findings, and the last epochs.
%   M.delay is the seconds that a row waits after its epoch, for the filters,
%   and M.notes says what is done. Clearing M finishes it too.
%
%   It is for research, and never an alarm for patients.
%
%   Fields of a ROW
%     start, stop   The times of the epoch, in seconds from the first sample.
%     label         The label that events give it.
%     channels      The names of the channels.
%     mfdfa.width   And so on, for each method and feature: a column of channels.
%     warnings      For each channel, the codes of its warnings as text.
%     episodes      What was announced by then, such as 'change began at 20 s'.
%
%   Options
%     callback      A function that takes each ROW. It stops a stream by
%                   returning false.
%     plot          Show a stream in a live figure with a Stop button, and the
%                   figure of the findings at the end.
%     progress      false, for no messages.
%<monitor>
%
%   The methods' own options are taken too, as in fraceeg.analyze.
%
%   Example
%     m = fraceeg.monitor('srate', 256, 'channelNames', {'Fz', 'Cz'}, 'epoch', 4);
%     rows = m.push(randn(2, 256 * 10));
%     disp(rows(end).mfdfa.width)
%     S = m.finish();
%
%   See also fraceeg.analyze, fraceeg.plot.

[callback, options] = fraceeg.internal.takeOption(varargin, 'callback', []);
[draws, options] = fraceeg.internal.takeOption(options, 'plot', false);
[speaks, options] = fraceeg.internal.takeOption(options, 'progress', true);
draws = fraceeg.internal.isOn('plot', draws);
speaks = fraceeg.internal.isOn('progress', speaks);
if ~isempty(callback) && ~isa(callback, 'function_handle')
  error('fraceeg:badSetting', 'callback must be a function, such as @(row) disp(row.stop), but is a %s.', class(callback));
end
for name = {'out', 'model'}
  [file, options] = fraceeg.internal.takeOption(options, name{1}, '');
  if ~isempty(file)
    options = [options, name, {fraceeg.internal.absolute(file)}]; %#ok<AGROW>
  end
end

own = fraceeg.internal.call(struct('op', 'monitor', 'step', 'start', 'options', {options}));
id = own.id;
% This also runs on Ctrl-C and after an error in the callback, and has the report written.
own.guard = onCleanup(@() fraceeg.internal.forgetMonitor(id));
[own.callback, own.draws, own.speaks] = deal(callback, draws, speaks);
if own.pushed
  out = struct('push', @(x) push(own, x), 'gap', @(seconds) step(own, 'gap', 'seconds', seconds), ...
    'mark', @(onset, duration, label) mark(own, onset, duration, label), ...
    'finish', @() finish(own, true), 'delay', own.delay, 'notes', {own.notes});
else
  out = finish(own, follow(own));
end
end

function news = ask(own, name, varargin)
request = struct('op', 'monitor', 'step', name, 'id', own.id);
for k = 1:2:numel(varargin)
  request.(varargin{k}) = varargin{k + 1};
end
news = fraceeg.internal.call(request);
end

function rows = step(own, varargin)
rows = deliver(own, ask(own, varargin{:}), true);
end

function mark(own, onset, duration, label)
ask(own, 'mark', 'onset', onset, 'duration', duration, 'label', label);
end

function rows = push(own, x)
% It goes in pieces, which bounds Java's memory and lets Ctrl-C act.
fraceeg.internal.checkSamples(x);
if ~ismatrix(x) || size(x, 1) ~= own.width
  error('fraceeg:badInput', ['The samples must be a matrix with a row for each of the %d channels, ' ...
    'but their size is %s. If time runs down the rows, transpose it.'], own.width, mat2str(size(x)));
end
piece = ceil(2 ^ 16 / own.width);
parts = {};
for first = 1:piece:max(1, size(x, 2))
  samples = x(:, first:min(end, first + piece - 1));
  parts{end + 1} = step(own, 'push', 'rows', own.width, 'samples', samples(:).'); %#ok<AGROW>
end
rows = joined(parts(~cellfun('isempty', parts)));
end

function rows = joined(parts)
rows = [parts{:}];
if isempty(rows)
  rows = struct('start', {}, 'stop', {}, 'label', {}, 'channels', {}, 'warnings', {}, 'episodes', {});
end
end

function wanted = follow(own)
% Serves a stream until something ends it. WANTED is false if the callback did.
if own.draws
  fig = fraceeg.internal.liveFigure(own);
  closing = onCleanup(@() delete(fig(ishandle(fig))));
end
while true
  news = ask(own, 'news');
  [~, wanted] = deliver(own, news, true);
  if ~wanted || ~news.running || (own.draws && ~fraceeg.internal.showLive(fig, news, @() ask(own, 'panels')))
    return
  end
  pause(0.02);
end
end

function [S, rows] = finish(own, wanted)
id = own.id;
release = onCleanup(@() fraceeg.internal.forgetMonitor(id));
news = ask(own, 'end');
rows = deliver(own, news, wanted);
fraceeg.internal.raise(news.summed);
S = fraceeg.internal.withTables(fraceeg.internal.job(struct('op', 'monitored', 'id', id), [], false));
if own.draws
  fraceeg.plot(S);
end
end

function [rows, wanted] = deliver(own, news, wanted)
if own.speaks && ~isempty(news.said)
  fprintf('FracEEG: %s\n', news.said{:});
end
fraceeg.internal.raise(news.warnings);
rows = joined(news.rows);
if ~isempty(own.callback)
  for k = 1:numel(news.rows)
    wanted = wanted && (goesOn(own.callback, news.rows{k}) || own.pushed);
  end
end
end

function yes = goesOn(callback, row)
% Whether a function has an output cannot be asked beforehand. If it has, this call sets ans.
feval(callback, row);
yes = ~(exist('ans', 'var') && islogical(ans) && isequal(ans, false)); %#ok<NOANS>
end
