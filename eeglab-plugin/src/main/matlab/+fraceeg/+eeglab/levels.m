function found = levels(values)
%LEVELS The values of a design's variable, each as a row of texts. A level that joins values has several.

found = cellfun(@(value) {fraceeg.eeglab.texts(asRow(value))}, asRow(values));
end

function values = asRow(values)
if ischar(values)
  values = {values};
elseif ~iscell(values)
  values = num2cell(values);
end
values = reshape(values, 1, []);
end
