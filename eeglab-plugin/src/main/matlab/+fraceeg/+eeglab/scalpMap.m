function panel = scalpMap(EEG, channels, values, ofComponent)
%SCALPMAP The core's map of a value for each of some channels. Empty if too few have a place.
%   The map OFCOMPONENT is small, and blue where it is negative and red where positive.

panel = fraceeg.internal.call(struct('op', 'scalp', 'channels', {channels}, 'values', double(values(:)), 'ofComponent', ofComponent, ...
  'locations', {[{}, fraceeg.eeglab.locations(EEG)]}));
end
