using Apsis.Analysis.Frozen;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

var epoch = Instant.FromUtc(new DateOnly(2027, 1, 1));
var orbit = new OsculatingElements(Earth.Radius + 450e3, 0.001, double.DegreesToRadians(51.6), 0, 0, 0);

// When does a cubesat come down?
var cubesat = new Satellite("cubesat", [Orbit.Of(orbit, epoch)]) { Properties = new() { Mass = 4, Area = 0.03 } };
LifetimeForecast forecast = Lifetimes.Forecast(cubesat);
Console.WriteLine($"Re-entry {forecast.Reentry}, from {forecast.ReentryP05} to {forecast.ReentryP95}");

// Where is it after a day?
var forces = new ForceModel(GravityField.BuiltIn.Truncate(8, 8), SpaceWeather.Constant(f107: 150, ap: 15));
Ephemeris day = new NumericalPropagator(forces)
    .Propagate(orbit.ToState(Earth.Gm), epoch, new Spacecraft(0.0165, 0.01), [epoch + Instant.SecondsPerDay], reentryHeight: 120e3);
Console.WriteLine($"After a day it is at {day.States[0].State.Position} m");

// Which sun-synchronous orbit at 780 km is frozen?
FrozenOrbit frozen = new FrozenDesigner(GravityField.BuiltIn).SunSynchronous(Earth.Radius + 780e3);
Console.WriteLine($"Frozen at e = {frozen.Point.Eccentricity:F6}, i = {double.RadiansToDegrees(frozen.Inclination):F3} degrees");
