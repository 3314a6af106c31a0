function T = analyze(source, fetch, options)
%ANALYZE Run an analysis of data that has been described to the core.

[progress, options] = fraceeg.internal.takeOption(options, 'progress', true);
options = fraceeg.internal.absoluteOption(options, 'settings');
options = fraceeg.internal.absoluteOption(options, 'labels');
options = fraceeg.internal.absoluteOption(options, 'design');
T = fraceeg.internal.job(struct('op', 'analyze', 'source', source, 'options', {options}), ...
  fetch, progress);
T.label = T.label{1}(T.label{2});
end
