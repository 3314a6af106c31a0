function [com, S, EEG] = command(name, EEG, options, stores)
%COMMAND Run a declared command on datasets, after its dialog if there are no options.
%   With STORES, the third output is EEG or ALLEEG with what the command adds to them.

com = '';
about = fraceeg.internal.call(struct('op', 'about', 'name', name));
about.name = name;
[STUDY, given] = deal(EEG, options);
usual = fraceeg.eeglab.studyDesign(STUDY);
[sets, design, inputs, options] = fraceeg.eeglab.datasets(EEG, options);
[whole, places] = deal('EEG', 1:numel(sets));
choose = @(asked) true(size(sets));
if isfield(STUDY, 'datasetinfo')
  [whole, places, EEG] = deal('ALLEEG', [design.index], given{1});
  if about.many || strcmp(about.input, 'table')
    choose = @(asked) fraceeg.eeglab.studySelection(STUDY, asked);
  end
end
usual = reshape(usual, 2, []);
usual = reshape(usual(:, ismember(usual(1, :), about.takes) & any(strcmp(about.takes, 'states'))), 1, []);
if about.marks && isscalar(sets) && isfield(sets, 'trials') && any(sets.trials > 1)
  error('fraceeg:badInput', 'An episode needs continuous data, and the dataset has trials.');
end

asks = isempty(options);
if asks
  [S, options, kept, folder] = fraceeg.eeglab.converse(about, sets, design, usual, choose);
  if isempty(S)
    return
  end
else
  if ~about.many || ~isempty(fraceeg.eeglab.option(options, 'by'))
    usual = {};
  end
  kept = choose(options);
  S = fraceeg.eeglab.answer(name, about, sets(kept), design(kept), [usual, options]);
  if fraceeg.internal.isOn('dryRun', fraceeg.internal.takeOption(options, 'dryRun', false))
    fraceeg.eeglab.present(S, '');
    return
  end
end

said = {};
outputs = '[~, FRACEEG] = ';
if about.marks
  [sets, said] = fraceeg.eeglab.markEpisodes(sets, design, S);
  outputs = [whole ' = '];
elseif stores && isfield(S, 'analysis')
  done = fraceeg.eeglab.keepFeatures(sets(kept), design(kept), S);
  sets = withFields(sets, find(kept), done, {'etc', 'saved'});
  said = {'Each dataset now holds its features, for further questions. Save the datasets to keep them.'};
  outputs = ['[~, FRACEEG, ' whole '] = '];
elseif about.speaks
  outputs = '';
end
if stores
  EEG = withFields(EEG, places, sets, {'etc', 'event', 'saved'});
end
if about.many && isfield(S, 'analysis')
  S = rmfield(S, 'analysis');
end
com = [outputs 'pop_fraceeg_' name '(' inputs fraceeg.eeglab.asCode(options) ');'];
out = fraceeg.eeglab.option(options, 'out');
fraceeg.eeglab.present(S, out);
if asks
  if ~isempty(out)
    said{end + 1} = ['The tables and the report are in ' folder '.'];
  end
  fraceeg.eeglab.showAnswer(name, S, fullfile(folder, about.page), said);
end
end

function EEG = withFields(EEG, places, from, names)
% Field by field, since a dataset that was a plain struct may have gained one.
for name = names(isfield(from, names))
  [EEG(places).(name{1})] = from.(name{1});
end
end
