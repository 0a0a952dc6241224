// Evaluates and times GeographicLib's SphericalHarmonic for the gravity benchmark.
//
// The file named by the argument holds doubles: the degree, GM, the radius and the number of points; C by order and then degree;
// S likewise, from order 1; and x, y, z of each point. The output is the median thread CPU seconds of a call, and then a line for
// each point with the potential and the acceleration, both without the central term.
#include <GeographicLib/SphericalHarmonic.hpp>

#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <vector>

static std::vector<double> read_doubles(std::ifstream& file, size_t count) {
  std::vector<double> values(count);
  file.read(reinterpret_cast<char*>(values.data()), count * sizeof(double));
  return values;
}

static double thread_seconds() {
  timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

int main(int, char** arguments) {
  std::ifstream file(arguments[1], std::ios::binary);
  file.exceptions(std::ios::failbit);
  const auto head = read_doubles(file, 4);
  const size_t degree = head[0], count = head[3];
  const double gm = head[1], radius = head[2];
  auto cosines = read_doubles(file, (degree + 1) * (degree + 2) / 2);
  const auto sines = read_doubles(file, degree * (degree + 1) / 2);
  const auto points = read_doubles(file, 3 * count);
  cosines[0] = 0;

  const GeographicLib::SphericalHarmonic sum(cosines, sines, degree, radius);
  std::vector<std::array<double, 4>> results(count);
  std::array<double, 5> rounds;
  for (double& seconds : rounds) {
    size_t calls = 0;
    const double start = thread_seconds();
    for (; thread_seconds() - start < 0.1; calls += count) {
      for (size_t i = 0; i < count; i++) {
        auto& result = results[i];
        result[0] = sum(points[3 * i], points[3 * i + 1], points[3 * i + 2], result[1], result[2], result[3]);
      }
    }
    seconds = (thread_seconds() - start) / calls;
  }

  std::sort(rounds.begin(), rounds.end());
  std::printf("%.6g\n", rounds[rounds.size() / 2]);
  const double scale = gm / radius;
  for (const auto& result : results) {
    std::printf("%.17g %.17g %.17g %.17g\n", scale * result[0], scale * result[1], scale * result[2], scale * result[3]);
  }
}
