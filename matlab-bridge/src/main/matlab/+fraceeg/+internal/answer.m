function [S, panels] = answer(name, source, fetch, options)
%ANSWER Run a command on data that has been described to the core. See HostCommands.java.

about = fraceeg.internal.call(struct('op', 'about', 'name', name));
[progress, options] = fraceeg.internal.takeOption(options, 'progress', ~about.speaks);
[draws, options] = fraceeg.internal.takeOption(options, 'plot', false);
draws = fraceeg.internal.isOn('plot', draws);
for option = about.paths
  [file, options] = fraceeg.internal.takeOption(options, option{1}, '');
  if ~isempty(file)
    options = [options, option, {fraceeg.internal.absolute(file)}]; %#ok<AGROW>
  end
end
options = fraceeg.internal.absoluteOption(options, 'labels');
S = fraceeg.internal.job(struct('op', 'command', 'name', name, 'source', source, 'options', {options}), ...
                         fetch, progress);
fraceeg.internal.raise(S.warnings);
panels = S.panels;
if draws && ~isempty(panels)
  fraceeg.plot(S);
end
if about.speaks
  S = structfun(@records, S.fields, 'UniformOutput', false);
  return
end
S = fraceeg.internal.withTables(S);
end

function value = records(value)
if iscell(value) && ~isempty(value) && isstruct(value{1})
  value = [value{:}];
end
end
