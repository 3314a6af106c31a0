function kinds = plotKinds()
%PLOTKINDS A row for each plot: its type, its title, and the options that it takes.

kinds = {
  'scalp', 'Scalp map', {'feature', 'label'}
  'fit', 'Fit and spectrum of a channel', {'method', 'channel', 'epoch'}
  'time', 'Feature over time', {'feature', 'channel', 'events'}
  'image', 'Channel by time image', {'feature'}};
end
