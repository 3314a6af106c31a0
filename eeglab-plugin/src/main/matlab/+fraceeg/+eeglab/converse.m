function [S, options, kept, folder] = converse(about, EEG, design, usual, choose)
%CONVERSE Ask for a command's options and run it. After a failure the dialog opens again, as it was left.
%   CHOOSE(options) says which datasets take part, and KEPT is its last answer.
%   FOLDER holds the report. Cancel gives no S.

[S, kept, folder] = deal([], [], '');
ofResults = strcmp(about.input, 'table');
shown = ~ofResults | fraceeg.eeglab.hasResults(EEG) | ~any(fraceeg.eeglab.hasResults(EEG));
form = struct('title', about.label, 'help', about.help, 'memory', about.name, ...
  'lists', fraceeg.eeglab.offers(EEG(shown), design(shown), ofResults), ...
  'top', {{'Show the figure', {'style', 'checkbox', 'value', ~about.speaks, 'tag', 'plot'}}});
if isempty(usual) && any(strcmp(about.takes, 'states'))
  usual = {'by', form.lists.by};
end
if isfield(design, 'subject') && ~isempty(design(1).subject)
  form.hidden = {'names'};
end
usual = [usual, reshape(about.suggested, 1, [])];
fresh = '';
makesModel = about.many || (ofResults && any(strcmp(about.takes, 'model')));
if makesModel
  fresh = freshFolder(EEG(1), about.name);
  usual = [usual, {'out', fresh}];
elseif any(strcmp(about.takes, 'model'))
  form.newest = {'model'};
  usual = [usual, {'model', fraceeg.eeglab.recall('model', '')}];
end
while isempty(S)
  [options, accepted, above] = fraceeg.eeglab.parameterDialog(about.name, usual, form);
  if ~accepted
    return
  end
  form.newest = {};
  if strcmp(fraceeg.eeglab.option(options, 'by'), fraceeg.eeglab.option(usual, 'between')) ...
      && strcmp(fraceeg.eeglab.option(options, 'by'), fraceeg.eeglab.option(options, 'between'))
    % The design's second factor has become the question itself.
    [~, options] = fraceeg.internal.takeOption(options, 'between', []);
  end
  out = fraceeg.eeglab.option(options, 'out');
  model = fraceeg.eeglab.option(options, 'model');
  if makesModel && strcmp(out, fresh) && isempty(model)
    % The folder is new, and the history may write it again.
    [~, options] = fraceeg.internal.takeOption(options, 'overwrite', []);
    options = [options, {'overwrite', true}]; %#ok<AGROW>
  end
  try
    kept = choose(options);
    [folder, aside] = reportFolder(about, out);
    ask = @(more) fraceeg.eeglab.withProgress([about.label '...'], @(progress) ...
      fraceeg.eeglab.answer(about.name, about, EEG(kept), design(kept), [options, more, {'progress', progress}]));
    if ~about.many || isConfirmed(ask({'dryRun', true}), kept)
      [S, panels] = ask(aside);
    end
  catch failure
    if strcmp(failure.identifier, 'fraceeg:cancelled')
      return
    end
    fraceeg.eeglab.complain(failure.message);
  end
end
if makesModel && isempty(model)
  model = fullfile(folder, about.model);
end
if ~isempty(model) && exist(fraceeg.internal.absolute(model), 'file')
  fraceeg.eeglab.remember('model', fraceeg.internal.absolute(model));
end
options = [options, {'plot', above.plot ~= 0}];
if above.plot && ~isempty(panels)
  fraceeg.plot(struct('panels', panels, 'title', about.label));
end
end

function [folder, aside] = reportFolder(about, out)
% Where the user wants no folder, the report waits for its button in a temporary one.
[folder, aside] = deal('', {});
if ~isempty(out)
  folder = fraceeg.internal.absolute(out);
elseif ~about.speaks
  folder = tempname();
  aside = {'out', folder};
end
end

function yes = isConfirmed(understood, kept)
paragraphs = reshape(understood.notes, 1, []);
if ~all(kept)
  paragraphs{end + 1} = sprintf('The STUDY''s current design takes %d of its %d datasets.', nnz(kept), numel(kept));
end
for doubt = fraceeg.eeglab.worded(understood.warnings)
  paragraphs = [paragraphs, {'', ['Warning: ' doubt{1}]}]; %#ok<AGROW>
end
yes = ~fraceeg.eeglab.notice('FracEEG: what was understood', [paragraphs, {'', 'Press OK to start, if that is right.'}], 'Back', true);
end

function folder = freshFolder(EEG, name)
parent = pwd;
if isfield(EEG, 'filepath') && ~isempty(EEG.filepath) && exist(EEG.filepath, 'dir')
  parent = EEG.filepath;
end
folder = fullfile(parent, ['fraceeg-' name]);
number = 1;
while exist(folder, 'file')
  number = number + 1;
  folder = fullfile(parent, sprintf('fraceeg-%s-%d', name, number));
end
end
