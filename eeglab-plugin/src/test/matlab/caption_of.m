function words = caption_of(feature)
% What figures and lists call a feature of channels.
words = fraceeg.internal.captions({feature}, struct('source', struct('kind', 'channels')));
words = words{1};
end
