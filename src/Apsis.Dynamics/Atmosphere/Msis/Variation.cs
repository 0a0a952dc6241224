using static Apsis.Dynamics.Atmosphere.Msis.Series;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// How one quantity varies: the expansion function G of Hedin 1987 (A22). It is Quiet + TideGain·Tides + A·Daily, or with A·ThreeHourly
/// as its last term, where A is what <see cref="Response"/> gives. The gain depends on the flux alone.
/// </summary>
internal sealed record Variation(StormResponse Response, Series Quiet, Series TideGain, Series Tides, Series Daily, Series ThreeHourly)
{
    /// <summary>The full form, as NRLMSISE-00 has it. MSIS-86's differs only in parameters that are zero there.</summary>
    public static Variation InThermosphere(MsisParameters p)
    {
        Series annual = Seasonal(1, p[13]), rotation = p[19] * DailyFlux + p[20] * DailyFlux * DailyFlux;
        Series solar = rotation + p[19] * p[59] * DailyFlux * MeanFlux + p[21] * MeanFlux + p[29] * MeanFlux * MeanFlux;
        Series steady = p[30] + P(1, 0, p[26]) + P(2, 0, p[1], p[2], p[22]) + P(2, 0, p[14]) * MeanFlux;
        Series seasons = p[18] * Seasonal(1, p[31])
            + (p[15] + P(2, 0, p[16])) * Seasonal(2, p[17])
            + (1 + p[47] * MeanFlux + rotation) * P(1, 0, p[9], p[10]) * annual
            + P(1, 0, p[37]) * Seasonal(2, p[38]);
        Series tides = SharedTides(p)
            + P(5, 1, p[27]) * Cos(Wave.Diurnal) + P(5, 1, p[28]) * Sin(Wave.Diurnal)
            + annual * (P(4, 3, p[94], p[48]) * Cos(Wave.Terdiurnal) + P(4, 3, p[93], p[46]) * Sin(Wave.Terdiurnal));
        Series longitude = (1 + p[80] * MeanFlux) * (
            (P(2, 1, p[64], p[65], p[66]) + P(1, 1, p[103], p[104], p[105]) + P(1, 1, p[109], p[110], p[111]) * annual)
                * Cos(Wave.Longitude)
            + (P(2, 1, p[90], p[91], p[92]) + P(1, 1, p[106], p[107], p[108]) + P(1, 1, p[112], p[113], p[114]) * annual)
                * Sin(Wave.Longitude));
        Series universalTime = (1 + p[95] * SinLatitude) * (1 + p[81] * MeanFlux) * (1 + p[119] * SinLatitude * annual)
                * P(1, 0, p[68], p[69], p[70]) * Cos(Wave.UniversalTime, MsisUnits.Second * p[71])
            + (1 + p[137] * MeanFlux) * P(3, 2, p[76], p[77], p[78]) * Cos(Wave.UniversalTimeAndTwiceLongitude, MsisUnits.Second * p[79]);

        Series daily = p[32] + P(2, 0, p[45], p[34]) + P(1, 0, p[100], p[101], p[102]) * annual
            + P(1, 1, p[121], p[122], p[123]) * Cos(Wave.Diurnal, MsisUnits.Hour * p[124])
            + (1 + p[120] * SinLatitude) * P(2, 1, p[60], p[61], p[62]) * Cos(Wave.Longitude, MsisUnits.Degree * p[63])
            + P(1, 1, p[115], p[116], p[117]) * annual * Cos(Wave.Longitude, MsisUnits.Degree * p[118])
            + P(1, 0, p[83], p[84], p[85]) * Cos(Wave.UniversalTime, MsisUnits.Second * p[75]);
        Series threeHourly = p[50] + P(2, 0, p[96], p[54]) + P(1, 0, p[125], p[126], p[127]) * annual
            + P(1, 1, p[128], p[129], p[130]) * Cos(Wave.Diurnal, MsisUnits.Hour * p[131])
            + (1 + p[132] * SinLatitude) * P(2, 1, p[52], p[98], p[67]) * Cos(Wave.Longitude, MsisUnits.Degree * p[97])
            + P(1, 1, p[133], p[134], p[135]) * annual * Cos(Wave.Longitude, MsisUnits.Degree * p[136])
            + P(1, 0, p[55], p[56], p[57]) * Cos(Wave.UniversalTime, MsisUnits.Second * p[58]);
        return new(
            p.Response, solar + steady + seasons + longitude + universalTime, 1 + p[49] * MeanFlux + rotation, tides, daily, threeHourly);
    }

    /// <summary>NRLMSISE-00's shorter form, for the knots below the thermosphere.</summary>
    public static Variation AtKnot(MsisParameters p, StormResponse response)
    {
        Series steady = p[21] * MeanFlux + P(1, 0, p[26], p[14], p[59]) + P(2, 0, p[1], p[2], p[22]);
        Series seasons = (p[18] + P(2, 0, p[47], p[29])) * Seasonal(1, p[31])
            + (p[15] + P(2, 0, p[16], p[30])) * Seasonal(2, p[17])
            + P(1, 0, p[9], p[10], p[20]) * Seasonal(1, p[13])
            + P(1, 0, p[37]) * Seasonal(2, p[38]);
        Series longitude =
            (1 + SinLatitude * (p[80] * Seasonal(1, p[81]) + p[85] * Seasonal(2, p[86])) + p[83] * Seasonal(1, p[84])
                + p[87] * Seasonal(2, p[88]))
            * ((P(2, 1, p[64], p[65], p[66]) + P(1, 1, p[74], p[75], p[76])) * Cos(Wave.Longitude)
                + (P(2, 1, p[90], p[91], p[92]) + P(1, 1, p[77], p[78], p[79])) * Sin(Wave.Longitude));
        return new(response, steady + seasons + longitude, 1, SharedTides(p), p[32] + P(2, 0, p[45]), p[50] + P(2, 0, p[96]));
    }

    /// <summary>MSIS-86's shorter form, for N₂ and for the temperatures of the lower thermosphere.</summary>
    public static Variation InLowerThermosphere(MsisParameters p, StormResponse response)
    {
        Series annual = Seasonal(1, p[10]);
        Series quiet = p[1] * MeanFlux + P(2, 0, p[3]) + p[5] * Seasonal(1, p[6]) + p[7] * Seasonal(2, p[8])
            + P(1, 0, p[9], p[21]) * annual;
        Series tides = P(1, 1, p[13]) * Cos(Wave.Diurnal) + P(1, 1, p[14]) * Sin(Wave.Diurnal)
            + (P(2, 2, p[15], p[17]) + P(5, 2, p[19]) * annual) * Cos(Wave.Semidiurnal)
            + (P(2, 2, p[16], p[18]) + P(5, 2, p[20]) * annual) * Sin(Wave.Semidiurnal)
            + P(3, 3, p[11]) * Cos(Wave.Terdiurnal) + P(3, 3, p[24]) * Sin(Wave.Terdiurnal);
        return new(response, quiet, 1, tides, p[22] + P(2, 0, p[23]), p[2] + P(2, 0, p[4]));
    }

    /// <summary>The tidal terms that the full form and the knots' have in common.</summary>
    private static Series SharedTides(MsisParameters p)
    {
        Series annual = Seasonal(1, p[13]);
        return (P(1, 1, p[3], p[4]) + P(2, 1, p[11]) * annual) * Cos(Wave.Diurnal)
            + (P(1, 1, p[6], p[7]) + P(2, 1, p[12]) * annual) * Sin(Wave.Diurnal)
            + (P(2, 2, p[5], p[41]) + P(3, 2, p[23], p[35]) * annual) * Cos(Wave.Semidiurnal)
            + (P(2, 2, p[8], p[42]) + P(3, 2, p[33], p[36]) * annual) * Sin(Wave.Semidiurnal)
            + P(3, 3, p[40]) * Cos(Wave.Terdiurnal) + P(3, 3, p[39]) * Sin(Wave.Terdiurnal);
    }
}
