function [pairs, accepted, above] = parameterDialog(group, pairs, form)
%PARAMETERDIALOG Ask for the parameters of a method, a command, 'monitor', 'preprocessing' or 'details'.
%   PAIRS holds the names and values that differ from the defaults. FORM may have
%     samples, srate  The length in all and between two cuts, for the defaults.
%     top             More rows, each a caption and a control with a tag. ABOVE
%                     has their values.
%     lists           What may be picked, as fraceeg.eeglab.offers gives it.
%     preset          'eeg' shows that recipe's values as the defaults.
%     hidden          The names of parameters to leave out.
%     help            What the dialog is for, in a sentence.
%     newest          The names of parameters whose value in PAIRS goes before the last entry.
%     memory          A name under which the entries are kept for the next time.

usual = struct('samples', [0, 0], 'srate', NaN, 'top', {cell(0, 2)}, 'lists', struct(), 'hidden', {{}}, ...
  'memory', '', 'title', group, 'preset', '', 'help', '', 'newest', {{}});
for name = setdiff(fieldnames(usual).', fieldnames(form).')
  form.(name{1}) = usual.(name{1});
end
fields = fraceeg.internal.call(struct('op', 'form', 'group', group, 'samples', form.samples, 'srate', form.srate, ...
  'preset', form.preset));
if isempty(form.help)
  form.help = fraceeg.internal.call(struct('op', 'purpose', 'group', group));
end
fields = withLists(fields(~ismember({fields.name}, form.hidden)), form.lists);
values = {fields.preset};
[~, given] = ismember(pairs(1:2:end), {fields.name});
for k = find(given)
  values{given(k)} = shown(pairs{2 * k}, ~isempty(fields(given(k)).items));
end
[values, form.top] = recalled(fields, values, form);
while true
  [values, above] = fraceeg.eeglab.fieldsDialog(form, fields, values);
  accepted = ~isempty(values);
  if ~accepted
    return
  end
  form.top = filled(form.top, above);
  if ~isempty(form.memory)
    fraceeg.eeglab.remember(form.memory, struct('names', {{fields.name}}, 'values', {values}, ...
      'above', above, 'lists', form.lists));
  end
  changed = ~cellfun(@isequal, values, {fields.preset}) & ~cellfun('isempty', values);
  typed = [{fields.name}; values];
  picked = strcmp({fields.pick}, 'channel');
  typed(2, picked) = num2cell(typed(2, picked)); % A channel's name may hold a comma.
  typed = typed(:, changed | ismember({fields.name}, intersect(pairs(1:2:end), {'by'})));
  try
    checked = fraceeg.internal.call(struct('op', 'check', 'group', group, 'options', {typed(:).'}));
    pairs = reshape([fieldnames(checked), struct2cell(checked)].', 1, []);
    return
  catch failure
    fraceeg.eeglab.complain(failure.message);
  end
end
end

function fields = withLists(fields, lists)
% A field of one column or channel becomes a menu, and a field of several names gets a list.
[fields.items] = deal({});
for k = 1:numel(fields)
  if strcmp(fields(k).pick, 'channel')
    fields(k).choices = lists.channels;
    fields(k).preset = lists.channels{1};
  elseif strcmp(fields(k).list, 'column') && isfield(lists, 'columns')
    if isempty(fields(k).preset)
      fields(k).preset = ['(' fields(k).rule ')'];
    end
    fields(k).choices = [{fields(k).preset}, lists.columns(~strcmp(lists.columns, fields(k).preset))];
  elseif isfield(lists, fields(k).list)
    fields(k).items = lists.(fields(k).list);
  end
end
end

function value = shown(value, isList)
if ~(isList && iscell(value))
  value = fraceeg.internal.call(struct('op', 'show', 'value', {value}));
end
end

function [values, top] = recalled(fields, values, form)
% What was picked from the lists of other data does not carry over, and neither does leave to overwrite.
top = form.top;
last = fraceeg.eeglab.recall(form.memory, []);
if isempty(last)
  return
end
for k = find(ismember({fields.name}, last.names) & ~ismember({fields.name}, [{'overwrite'}, form.newest]))
  value = last.values{strcmp(last.names, fields(k).name)};
  stale = ~isequal(last.lists, form.lists) && ~any(strcmp(fields(k).list, {'', 'methods'}));
  used = strcmp(fields(k).name, 'out') && ~isempty(values{k}) && exist(value, 'dir');
  if ~stale && ~used && (isempty(fields(k).choices) || any(strcmp(value, fields(k).choices)))
    values{k} = value;
  end
end
if isequal(last.lists, form.lists)
  top = filled(top, last.above);
end
end

function top = filled(top, above)
for k = 1:size(top, 1)
  value = above.(top{k, 2}{find(strcmp(top{k, 2}, 'tag'), 1) + 1});
  property = {'value', 'string'};
  top{k, 2} = [top{k, 2}, {property{1 + ischar(value)}, value}];
end
end
