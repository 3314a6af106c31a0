function wire = encode(value)
%ENCODE A value as a row of doubles, in the form that Wire.java describes.

if ischar(value) && size(value, 1) <= 1
  bytes = double(value(:).');
  if any(bytes > 127) && ~fraceeg.internal.isOctave()
    bytes = double(unicode2native(value, 'UTF-8'));
  end
  wire = [1, numel(bytes), bytes];
elseif (isnumeric(value) || islogical(value)) && isreal(value)
  rows = size(value, 1);
  wire = [0, rows, numel(value) / max(1, rows), full(double(value(:).'))];
elseif iscell(value)
  wire = joined([2, numel(value)], value);
elseif isstruct(value) && isscalar(value)
  items = [fieldnames(value), struct2cell(value)].';
  wire = joined([3, size(items, 2)], items);
elseif isa(value, 'string') && isscalar(value)
  wire = fraceeg.internal.encode(char(value));
elseif isa(value, 'string') || ischar(value)
  wire = fraceeg.internal.encode(cellstr(value));
else
  error('fraceeg:badSetting', ...
    'FracEEG takes real numbers, text, and cell arrays of them, but got a %s.', describe(value));
end
end

function wire = joined(head, items)
parts = cell(1, numel(items));
for k = 1:numel(items)
  parts{k} = fraceeg.internal.encode(items{k});
end
wire = [head, parts{:}];
end

function words = describe(value)
words = class(value);
if isnumeric(value)
  words = 'complex number';
elseif isstruct(value)
  words = 'struct array';
end
end
