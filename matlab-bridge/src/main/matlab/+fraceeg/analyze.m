function T = analyze(data, varargin)
%FRACEEG.ANALYZE Run methods over the channels and epochs of a recording.
%   T = fraceeg.analyze(DATA, NAME, VALUE, ...) takes a matrix of channels by
%   time, an array of channels by time by trials, the name of a file, or what
%   fraceeg.read gave. NaN is a gap, and no segment spans a gap or the edge of a
%   trial. A bad channel or epoch gets NaN and a warning, and the rest goes on.
%   Ctrl-C cancels.
%
%   T = fraceeg.analyze(FOLDER, ...) or a cell array of files gives the tables
%   T.features and T.recordings instead, as the command line does. With 'out'
%   it writes them into a folder, which fraceeg.compare takes. 'dryRun' only
%   says what it has understood of the files.
%
%   Options
%<analyze>
%     boundaries    Cuts in a matrix, in samples: 500.5 lies between 500 and 501.
%     settings      T.settings or a settings.json, to repeat. Options after it
%                   override it.
%     progress      A function that takes the share done and returns false to
%                   cancel; or false, for no message in a long run.
%
%   A matrix has no names: there 'channels' takes row numbers, or a cell array
%   that names every row. The methods' own options are taken too: 'order' sets
%   each method that has one, and 'mfdfa.order' only that method's.
%
%   Fields of T
%     mfdfa.width   And so on, for each method and feature: channels by epochs.
%     channels      The names. A repeated one ends in #2.
%     start, stop   The times of the epochs, in seconds.
%     label         The label of each epoch.
%     blinks        With countArtefacts, the blinks in each epoch, and in muscle
%                   the share with muscle activity: channels by epochs.
%     warnings      For each kind its code, method and message, and where it
%                   holds: a logical matrix of channels by epochs. From its
%                   parts, EEGLAB's windows word it for their dialogs.
%     settings      What repeats the analysis.
%     paragraph     The methods, for a paper.
%     inForce       For each sampling rate, the values that were used.
%
%   Example
%     data = randn(4, 256 * 60);
%     T = fraceeg.analyze(data, 'srate', 256, 'methods', {'mfdfa', 'dfa'}, 'epoch', 4);
%     disp(mean(T.dfa.hurst, 2))
%     fraceeg.plot(T, 'mfdfa.width');
%
%   See also fraceeg.table, fraceeg.plot, fraceeg.mfdfa.

if nargin < 1
  data = [];
end
data = fraceeg.internal.plain({data});
data = data{1};
if iscellstr(data) || (ischar(data) && isrow(data) && isfolder(data))
  T = fraceeg.internal.command('analyze', [{cellstr(data)}, varargin]);
  return
end
[source, fetch, options] = fraceeg.internal.describeData(data, varargin);
T = fraceeg.internal.analyze(source, fetch, options);
end
