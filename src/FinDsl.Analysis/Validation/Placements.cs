using System.Runtime.InteropServices;

namespace FinDsl.Analysis.Validation;

/// <summary>Each company's placement, kept as steps: it changes only where the other kind has a score.</summary>
internal sealed class Placements
{
    private readonly Staircase _ofFailed = new(), _ofSurvivors = new();

    public Placements(Ranks ranks)
    {
        foreach (var tie in ranks.Ties())
        {
            if (tie.Failed > 0)
                _ofFailed.Add(tie.Score, ranks.PlacementOfFailed(tie));
            if (tie.Survived > 0)
                _ofSurvivors.Add(tie.Score, ranks.PlacementOfSurvivors(tie));
        }
    }

    /// <summary>For some of the companies that were ranked, all of one kind.</summary>
    public double[] Of(double[] scores, bool failed) => (failed ? _ofFailed : _ofSurvivors).At(scores);

    private sealed class Staircase
    {
        private readonly List<double> _starts = [], _heights = [];

        public void Add(double start, double height)
        {
            if (_heights.Count > 0 && _heights[^1] == height)
                return;
            _starts.Add(start);
            _heights.Add(height);
        }

        /// <summary>
        /// Binary searches, side by side and with no branch on a score. One alone would wait for memory at every halving.
        /// </summary>
        public double[] At(double[] scores)
        {
            var starts = CollectionsMarshal.AsSpan(_starts);
            var steps = new int[scores.Length];
            for (var left = starts.Length; left > 1; left -= left / 2)
            {
                var half = left / 2;
                for (var i = 0; i < scores.Length; i++)
                    steps[i] += half * (starts[steps[i] + half] <= scores[i] ? 1 : 0);
            }
            return Array.ConvertAll(steps, step => _heights[step]);
        }
    }
}
