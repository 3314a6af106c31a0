function [com, S, EEG] = command(name, EEG, options)
%COMMAND Run a declared command on datasets, after its dialog if there are no options.

com = '';
S = [];
about = fraceeg.internal.call(struct('op', 'about', 'name', name));
STUDY = EEG;
usual = fraceeg.eeglab.studyDesign(STUDY);
[EEG, design, inputs, options] = fraceeg.eeglab.datasets(EEG, options);
choose = @(given) true(size(EEG));
if isfield(STUDY, 'datasetinfo') && (about.many || strcmp(about.input, 'table'))
  choose = @(given) fraceeg.eeglab.studySelection(STUDY, given);
end
if ~any(strcmp(about.takes, 'states'))
  usual = {};
end
usual = reshape(usual, 2, []);
usual = reshape(usual(:, ismember(usual(1, :), about.takes)), 1, []);
if about.marks && isscalar(EEG) && isfield(EEG, 'trials') && EEG.trials > 1
  error('fraceeg:badInput', 'An episode needs continuous data, and the dataset has trials.');
end
asks = isempty(options);
if asks
  [S, options] = converse(name, about, EEG, design, usual, choose);
  if isempty(S)
    return
  end
else
  if ~about.many || ~isempty(fraceeg.eeglab.option(options, 'by'))
    usual = {};
  end
  kept = choose(options);
  S = fraceeg.eeglab.answer(name, about, EEG(kept), design(kept), [usual, options]);
  if fraceeg.internal.isOn('dryRun', fraceeg.internal.takeOption(options, 'dryRun', false))
    fraceeg.eeglab.present(S, false, '');
    return
  end
end
com = ['pop_fraceeg_' name '(' inputs fraceeg.eeglab.asCode(options) ');'];
if about.marks && isfield(S, 'events')
  EEG = fraceeg.eeglab.addEvents(EEG, S.events, 'predicted_', S.events.probability);
elseif about.marks && isfield(S, 'episodes') && isscalar(EEG)
  EEG = fraceeg.eeglab.addEvents(EEG, S.episodes, 'episode_', S.episodes.peak);
end
if about.marks
  com = ['EEG = ' com];
elseif ~about.speaks
  com = ['[~, FRACEEG] = ' com];
end
fraceeg.eeglab.present(S, asks, fraceeg.eeglab.option(options, 'out'));
end

function [S, options] = converse(name, about, EEG, design, usual, choose)
% After a failure the dialog opens again, as it was left.
S = [];
form = struct('title', about.label, 'lists', fraceeg.eeglab.offers(EEG, design, strcmp(about.input, 'table')), ...
  'memory', name, ...
  'top', {{'Show the figure', {'style', 'checkbox', 'value', ~about.speaks, 'tag', 'plot'}}});
if isempty(usual) && any(strcmp(about.takes, 'states'))
  usual = {'by', form.lists.by};
end
if isfield(design, 'subject') && ~isempty(design(1).subject)
  form.hidden = {'names'};
end
usual = [usual, reshape(about.suggested, 1, [])];
fresh = '';
if about.many
  fresh = freshFolder(EEG(1));
  usual = [usual, {'out', fresh}];
end
while isempty(S)
  [options, accepted, above] = fraceeg.eeglab.parameterDialog(name, usual, form);
  if ~accepted
    return
  elseif about.many && strcmp(fraceeg.eeglab.option(options, 'out'), fresh)
    % The folder is new, and the history may write it again.
    [~, options] = fraceeg.internal.takeOption(options, 'overwrite', []);
    options = [options, {'overwrite', true}]; %#ok<AGROW>
  end
  try
    kept = choose(options);
    ask = @(more) fraceeg.eeglab.withProgress([about.label '...'], @(progress) ...
      fraceeg.eeglab.answer(name, about, EEG(kept), design(kept), [options, more, {'progress', progress}]));
    if ~about.many || isConfirmed(ask({'dryRun', true}), kept)
      [S, panels] = ask({});
    end
  catch failure
    if strcmp(failure.identifier, 'fraceeg:cancelled')
      return
    end
    fraceeg.eeglab.complain(failure.message);
  end
end
options = [options, {'plot', above.plot ~= 0}];
if above.plot && ~isempty(panels)
  fraceeg.plot(struct('panels', panels, 'title', about.label));
end
end

function yes = isConfirmed(understood, kept)
paragraphs = reshape(understood.notes, 1, []);
if ~all(kept)
  paragraphs{end + 1} = sprintf('The STUDY''s current design takes %d of its %d datasets.', nnz(kept), numel(kept));
end
for doubt = reshape(understood.warnings, 1, [])
  paragraphs = [paragraphs, {'', ['Warning: ' doubt.message]}]; %#ok<AGROW>
end
yes = ~fraceeg.eeglab.notice('FracEEG: what was understood', [paragraphs, {'', 'Press OK to start, if that is right.'}], 'Back', true);
end

function folder = freshFolder(EEG)
parent = pwd;
if isfield(EEG, 'filepath') && ~isempty(EEG.filepath) && exist(EEG.filepath, 'dir')
  parent = EEG.filepath;
end
folder = fullfile(parent, 'fraceeg-study');
number = 1;
while exist(folder, 'file')
  number = number + 1;
  folder = fullfile(parent, sprintf('fraceeg-study-%d', number));
end
end
