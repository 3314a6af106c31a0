classdef string
  % Stands in for MATLAB's string arrays, which Octave lacks: it is no text and no cell array.
  properties
    texts
  end
  methods
    function s = string(texts)
      s.texts = cellstr(texts);
    end
    function yes = isscalar(s)
      yes = isscalar(s.texts);
    end
    function text = char(s)
      text = char(s.texts);
    end
    function texts = cellstr(s)
      texts = s.texts;
    end
  end
end
