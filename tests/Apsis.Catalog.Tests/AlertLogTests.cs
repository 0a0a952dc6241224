using Apsis.Catalog.Alerts;
using CsCheck;

namespace Apsis.Catalog.Tests;

public sealed class AlertLogTests
{
    /// <summary>The model is a switch with two thresholds: on at a strong signal, off at none, and unchanged by a weak one.</summary>
    [Fact]
    public void An_episode_raises_one_alert_however_often_a_night_is_repeated() => Gen.Int[0, 2].Array[1, 25].Check(strengths =>
    {
        using var catalog = CatalogDatabase.InMemory();
        (bool isOn, int episodes) = (false, 0);
        foreach ((int night, int strength) in strengths.Index())
        {
            Signal[] signals = strength == 0 ? [] : [new(AlertKind.LeavingBox, "sat", "text") { Raises = strength == 2 }];
            AlertLog.Reconcile(catalog, new DateTime(2027, 1, 1).AddDays(night), signals);
            AlertLog.Reconcile(catalog, new DateTime(2027, 1, 1).AddDays(night), signals);
            episodes += !isOn && strength == 2 ? 1 : 0;
            isOn = strength == 2 || (isOn && strength == 1);
            Assert.Equal(isOn ? 1 : 0, AlertReader.Open(catalog).Count);
        }

        Assert.Equal(episodes, AlertReader.All(catalog).Count);
    }, cases: 12);
}
