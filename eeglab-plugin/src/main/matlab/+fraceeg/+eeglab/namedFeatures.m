function [names, captions] = namedFeatures(T)
%NAMEDFEATURES The features of an analysis that a list offers, and what it calls them.
%   The single points of a spectrum have no name for people, and are left to scripts.

names = fraceeg.internal.features(T);
captions = fraceeg.internal.captions(names, T);
named = ~strcmp(names, captions) | all(strcmp(names, captions));
[names, captions] = deal(names(named), captions(named));
end
