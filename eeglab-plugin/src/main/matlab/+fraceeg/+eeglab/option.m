function text = option(options, name)
%OPTION The text that an option has, by itself or in a struct of settings; or else empty text.

text = '';
for k = 1:numel(options)
  if isstruct(options{k}) && isscalar(options{k}) && isfield(options{k}, name)
    text = options{k}.(name);
  end
end
text = fraceeg.eeglab.texts({fraceeg.internal.takeOption(options, name, text)});
text = text{1};
end
