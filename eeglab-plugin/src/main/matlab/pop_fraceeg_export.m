function com = pop_fraceeg_export(EEG, varargin)
%POP_FRACEEG_EXPORT Write the FracEEG results of one or more datasets as one CSV table.
%   COM = pop_fraceeg_export(EEG) opens a dialog.
%   COM = pop_fraceeg_export(EEG, 'file', NAME, ...) needs none, and no display.
%   COM = pop_fraceeg_export(STUDY, ALLEEG, ...) takes the datasets of a STUDY.
%
%   The table has a row for each channel and epoch. Its columns are file,
%   subject, group, condition and session, then those of features.csv.
%
%   Options
%     file          The name of the table. It may also come first, by itself.
%     analysis      Which of a dataset's analyses, from 1. Default: the last.
%     overwrite     true replaces the file if it exists.
%
%   Example
%     pop_fraceeg_export(EEG, 'file', [tempname, '.csv']);
%
%   See also pop_fraceeg.

com = '';
if nargin < 1
  help('pop_fraceeg_export');
  return
end
[EEG, about, inputs, options] = fraceeg.eeglab.datasets(EEG, varargin);
[EEG, about] = fraceeg.eeglab.analysed(EEG, about);
asks = isempty(options);
if asks
  options = ask(EEG);
  if isempty(options)
    return
  end
elseif mod(numel(options), 2) == 1
  options = [{'file'}, options];
end
[file, rest] = fraceeg.internal.takeOption(options, 'file', '');
[number, rest] = fraceeg.internal.takeOption(rest, 'analysis', []);
[overwrite, rest] = fraceeg.internal.takeOption(rest, 'overwrite', false);
fraceeg.internal.noOtherOptions(rest, {'file', 'analysis', 'overwrite'});
if isempty(file)
  error('fraceeg:badSetting', 'file is missing. Give the name of the table.');
end
results = arrayfun(@(one) {fraceeg.eeglab.result(one, number, 'warn')}, EEG);
count = fraceeg.eeglab.writeTable(EEG, about, results, file, overwrite, false);
fprintf('FracEEG: wrote %d rows to %s.\n', count, fraceeg.internal.absolute(file));
if asks
  fraceeg.eeglab.showFinding('export', {sprintf('The table is written: %d rows, one for each channel and epoch.', count)}, ...
    {fraceeg.internal.absolute(file)}, [], cell(0, 2));
  % The file is this line's own, so the history may write it again.
  [~, options] = fraceeg.internal.takeOption(options, 'overwrite', []);
  options = [options, {'overwrite', true}];
end
com = ['pop_fraceeg_export(' inputs fraceeg.eeglab.asCode(options) ');'];
end

function options = ask(EEG)
[analyses, last] = fraceeg.eeglab.analysisList(EEG(1));
explain = fraceeg.eeglab.helpButton('Write the results of the selected datasets as one table.', {
  ['The file is comma-separated text, which spreadsheets, R and Python read. It has a row for each channel and epoch, ' ...
   'with the subject, group, condition and session of its dataset, and a column for each feature.'], '', ...
  'Analysis: a dataset keeps every analysis that was run on it, and this chooses one of them.'});
[~, ~, ~, fields] = inputgui(explain{:}, 'title', 'FracEEG: export table -- pop_fraceeg_export()', 'minwidth', 640, ...
  'geometry', {[1, 3.4, 1.2], [1, 4.6], [1, 4.6]}, 'skipline', 'off', 'uilist', {
  {'style', 'text', 'string', 'File'}, ...
  {'style', 'edit', 'string', fraceeg.eeglab.recall('export', fullfile(pwd, 'features.csv')), 'tag', 'file', 'horizontalalignment', 'left'}, ...
  {'style', 'pushbutton', 'string', 'Browse...', 'callback', @(from, ~) fraceeg.eeglab.browse(from, 'file', @uiputfile, '*.csv')}, ...
  {'style', 'text', 'string', 'Analysis'}, {'style', 'popupmenu', 'string', analyses, 'value', last, 'tag', 'analysis'}, ...
  {}, {'style', 'checkbox', 'string', 'Replace the file if it exists', 'tag', 'overwrite'}});
options = {};
if ~isempty(fields)
  fraceeg.eeglab.remember('export', fields.file);
  options = {'file', 'analysis', 'overwrite'; strtrim(fields.file), fields.analysis, true};
  options = reshape(options(:, [true, fields.analysis ~= last, fields.overwrite ~= 0]), 1, []);
end
end
