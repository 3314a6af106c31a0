function value = decode(wire, matrices)
%DECODE The value in a vector of doubles, in the form that Wire.java describes.

value = next(wire, 1, matrices);
end

function [value, at] = next(wire, at, matrices)
tag = wire(at);
count = wire(at + 1);
at = at + 2;
switch tag
  case 0
    last = at + count * wire(at);
    value = reshape(wire(at + 1:last), count, wire(at));
    at = last + 1;
  case 1
    value = toText(wire(at:at + count - 1));
    at = at + count;
  case 2
    value = cell(1, count);
    for k = 1:count
      [value{k}, at] = next(wire, at, matrices);
    end
  case 3
    value = struct();
    for k = 1:count
      last = at + 1 + wire(at + 1);
      name = char(wire(at + 2:last));
      [value.(name(:).'), at] = next(wire, last + 1, matrices);
    end
  case 4
    value = count ~= 0;
  case 5
    [names, at] = next(wire, at, matrices);
    [items, at] = next(wire, at, matrices);
    value = cell2struct(reshape(items, numel(names), []), names, 1).';
  case 6
    value = matrices{count};
end
end

function value = toText(bytes)
if isempty(bytes)
  value = '';
elseif all(bytes < 128) || fraceeg.internal.isOctave()
  value = char(bytes(:).');
else
  value = native2unicode(uint8(bytes(:).'), 'UTF-8');
end
end
