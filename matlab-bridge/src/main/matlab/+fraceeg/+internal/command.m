function S = command(name, inputs)
%COMMAND Run a declared command on the arguments of its function.

about = fraceeg.internal.call(struct('op', 'about', 'name', name));
inputs = fraceeg.internal.plain(inputs);
data = [];
if isempty(inputs) && about.alone
  data = fraceeg.internal.host();
elseif ~isempty(inputs)
  data = inputs{1};
end
options = inputs(2:end);
fetch = [];
if strcmp(about.input, 'none')
  source = struct('files', {{}});
  options = [{about.first, data}, options];
elseif iscellstr(data)
  source = struct('files', {cellfun(@(file) {fraceeg.internal.absolute(file)}, data)});
elseif strcmp(about.input, 'table') && ~ischar(data) 
  [source, remove] = fraceeg.internal.describeResults(data, @(file) fraceeg.export(data, file)); %#ok<ASGLU>
else
  [source, fetch, options] = fraceeg.internal.describeData(data, options);
end
S = fraceeg.internal.answer(name, source, fetch, options);
end
