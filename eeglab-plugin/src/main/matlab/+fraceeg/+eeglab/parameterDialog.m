function [pairs, accepted, above] = parameterDialog(group, pairs, samples, srate, top, channels)
%PARAMETERDIALOG Ask for the parameters of a method, a command, 'preprocessing' or 'details'.
%   PAIRS holds the names and values that differ from the defaults for series of
%   so many SAMPLES, in all and between two cuts.
%   TOP has more rows, each a label and a control with a tag;
%   ABOVE has their values. CHANNELS are the names among which one is picked.

if nargin < 5
  top = cell(0, 2);
end
fields = fraceeg.internal.call(struct('op', 'form', 'group', group, 'samples', samples, 'srate', srate));
picked = strcmp({fields.pick}, 'channel');
for k = find(picked)
  fields(k).choices = channels;
  fields(k).preset = channels{1};
end
texts = {fields.preset};
[~, given] = ismember(pairs(1:2:end), {fields.name});
texts(given) = cellfun(@(value) fraceeg.internal.call(struct('op', 'show', 'value', {value})), ...
  pairs(2:2:end), 'UniformOutput', false);
while true
  [texts, above] = ask(group, fields, texts, top);
  accepted = ~isempty(texts);
  if ~accepted
    return
  end
  changed = ~strcmp(texts, {fields.preset}) & ~cellfun('isempty', texts);
  values = texts;
  values(picked) = num2cell(texts(picked)); % A channel's name may hold a comma.
  typed = [{fields(changed).name}; values(changed)];
  try
    values = fraceeg.internal.call(struct('op', 'check', 'group', group, 'options', {typed(:).'}));
    pairs = reshape([fieldnames(values), struct2cell(values)].', 1, []);
    return
  catch failure
    fraceeg.eeglab.complain(failure.message);
  end
  for k = 1:size(top, 1)
    value = above.(top{k, 2}{find(strcmp(top{k, 2}, 'tag'), 1) + 1});
    property = {'value', 'string'};
    top{k, 2} = [top{k, 2}, {property{1 + ischar(value)}, value}];
  end
end
end

function [texts, values] = ask(group, fields, texts, top)
controls = {};
for k = 1:size(top, 1)
  controls = [controls, {{'style', 'text', 'string', top{k, 1}}, top{k, 2}, {}}]; %#ok<AGROW>
end
for k = 1:numel(fields)
  f = fields(k);
  if f.isFlag
    control = {'style', 'checkbox', 'value', strcmp(texts{k}, 'true')};
  elseif isempty(f.choices)
    control = {'style', 'edit', 'string', texts{k}, 'horizontalalignment', 'left'};
  else
    control = {'style', 'popupmenu', 'string', f.choices, 'value', find(strcmp(f.choices, texts{k}))};
  end
  tip = {'tooltipstring', [f.help ' Default: ' f.rule '.']};
  aside = [{'style', 'text', 'string', ['  ' brief(f.help, f.hint)]}, tip];
  choosers = struct('file', @uigetfile, 'new_file', @uiputfile, 'folder', @(~, title, start) deal('', uigetdir(start, title)));
  if isfield(choosers, f.pick)
    aside = {'width', 90, 'align', 'left', 'style', 'pushbutton', 'string', 'Browse...', 'callback', ...
             @(from, ~) fraceeg.eeglab.browse(from, f.name, choosers.(f.pick), '*.*')};
  end
  controls = [controls, {{'style', 'text', 'string', regexprep([f.name ' (' f.unit ')'], ' \(\)', '')}, ...
    [control, {'tag', f.name}, tip], aside}]; %#ok<AGROW>
end
[~, ~, ~, values] = inputgui('title', ['FracEEG: ' group], 'uilist', controls, 'minwidth', 900, ...
  'geometry', repmat({[1.5, 1.2, 4.2]}, 1, numel(controls) / 3), 'skipline', 'off');
if isempty(values)
  texts = {};
  return
end
words = {'false', 'true'};
for k = 1:numel(fields)
  value = values.(fields(k).name);
  if fields(k).isFlag
    texts{k} = words{1 + value};
  elseif ischar(value)
    texts{k} = strtrim(value);
  else
    texts{k} = fields(k).choices{value};
  end
end
end

function text = brief(text, hint)
% The first clause, and what an empty field means; the tooltip has the rest.
text = regexprep(text, '(\. [A-Z0-9]|[;:]| \().*|\.$', '');
if ~isempty(hint)
  hint = [' (default: ' hint ')'];
end
if numel([text hint]) > 70
  text = regexprep(text(1:min(end, 68 - numel(hint))), ' \S*$', '...');
end
text = [text hint];
end
