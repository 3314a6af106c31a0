function S = recordingStudy(name, data, options)
%RECORDINGSTUDY Run a study on what fraceeg.analyze takes, on a folder, or on a cell array of files.

fetch = [];
if iscellstr(data)
  source.files = cellfun(@(file) fraceeg.internal.absolute(file), data, 'UniformOutput', false);
else
  [source, fetch, options] = fraceeg.internal.describeData(data, options);
end
S = fraceeg.internal.study(struct('study', name, 'source', source), fetch, options);
end
