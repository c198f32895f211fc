namespace FinDsl.Analysis.Validation;

/// <summary>What is backtested: a model, or a single ratio.</summary>
internal sealed record Contender(ModelInfo Info, bool IsRatio)
{
    /// <summary>The ratio that every model should beat.</summary>
    public const string Baseline = "roa";

    public string Id => Info.Id;

    public bool IsBaseline => IsRatio && Id == Baseline;

    /// <summary>A ratio declares no direction, so the sample gives it one. The baseline keeps its own, to show reversed labels.</summary>
    public bool TakesDirectionFromSample => IsRatio && !IsBaseline;
}

/// <summary>How a contender did on some rows.</summary>
internal sealed record Performance(
    Contender Contender, Cohort Cohort, bool HigherIsBetter, Tally Failed, Tally Survived, Discrimination? Discrimination)
{
    /// <summary>Null unless the model gives a probability of failure.</summary>
    public Calibration? Calibration { get; init; }

    /// <summary>The same for each tenth of the probabilities. Empty unless the backtest was asked to keep curves.</summary>
    public IReadOnlyList<Calibration> CalibrationGroups { get; init; } = [];

    /// <summary>Whether it has an output <c>pd</c> that is no probability.</summary>
    public bool HasImpossiblePd { get; init; }

    /// <summary>From the best zone to the worst.</summary>
    public IReadOnlyList<ZoneRate> Zones { get; init; } = [];

    /// <summary>Null for the leader itself, and where the two share too few rows.</summary>
    public PairedTest? AgainstLeader { get; init; }

    /// <summary>Null unless the backtest was asked to keep them.</summary>
    public Curves? Curves { get; init; }

    public Tally All => Failed + Survived;

    /// <summary>At the model's own zones. One that can flag nobody has none.</summary>
    public HitRates Hits => Gives(Signal.Distress) ? new(Failed.FlaggedShare, Survived.ClearedShare) : default;

    public (double? Failed, double? Survived) Grey =>
        Gives(Signal.Distress) || Gives(Signal.Grey) || Gives(Signal.Safe) ? (Failed.GreyShare, Survived.GreyShare) : default;

    /// <summary>On the model's own scale.</summary>
    public double? BestCutoff => Discrimination?.Best?.Middle * (HigherIsBetter ? 1 : -1) + 0.0;

    private bool Gives(Signal signal) => Contender.Info.Zones.Any(zone => zone.Signal == signal);
}
