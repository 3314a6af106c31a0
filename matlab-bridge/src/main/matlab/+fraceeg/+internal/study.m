function S = study(request, fetch, options)
%STUDY Run a study, and give its tables as structs of columns. See HostStudies.java.

[progress, options] = fraceeg.internal.takeOption(options, 'progress', true);
for name = {'model', 'data'}
  [file, options] = fraceeg.internal.takeOption(options, name{1}, '');
  if ~isempty(file)
    options = [options, name, {fraceeg.internal.absolute(file)}]; %#ok<AGROW>
  end
end
request.op = 'study';
request.options = fraceeg.internal.absoluteOption(options, 'labels');
S = fraceeg.internal.job(request, fetch, progress);
for name = fieldnames(S.tables).'
  S.(name{1}) = structfun(@expanded, S.tables.(name{1}), 'UniformOutput', false);
end
S = rmfield(S, 'tables');
fraceeg.internal.raise(S.warnings);
end

function column = expanded(column)
if iscell(column)
  column = reshape(column{1}(column{2}), [], 1);
end
end
