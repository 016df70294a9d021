//! Prime factors of 64-bit numbers.

/// Trial divisors. As Miller-Rabin witnesses they decide every 64-bit number.
const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The prime factors of `number`, with repeats and in no order. 0 and 1 have none.
pub fn prime_factors(mut number: u64) -> Vec<u64> {
    let mut primes = Vec::new();
    for &prime in &SMALL_PRIMES {
        while number > 1 && number % prime == 0 {
            primes.push(prime);
            number /= prime;
        }
    }
    while number > 1 {
        let mut factor = number;
        while !is_prime(factor) {
            factor = divisor(factor);
        }
        primes.push(factor);
        number /= factor;
    }
    primes
}

/// `(left * right + addend) % modulus`
fn multiply_add(left: u64, right: u64, addend: u64, modulus: u64) -> u64 {
    ((u128::from(left) * u128::from(right) + u128::from(addend)) % u128::from(modulus)) as u64
}

/// The Miller-Rabin test, for a number above 1 without small factors.
fn is_prime(number: u64) -> bool {
    let times = |left, right| multiply_add(left, right, 0, number);
    let twos = (number - 1).trailing_zeros();
    let odd = (number - 1) >> twos;
    SMALL_PRIMES.iter().all(|&witness| {
        let mut power = 1;
        for bit in (0..odd.ilog2() + 1).rev() {
            power = times(times(power, power), if odd >> bit & 1 == 1 { witness } else { 1 });
        }
        let mut passes = power == 1;
        for _ in 0..twos {
            passes |= power == number - 1;
            power = times(power, power);
        }
        passes
    })
}

/// A proper divisor of a composite number, by Pollard's rho method.
fn divisor(number: u64) -> u64 {
    let mut offset = 1;
    loop {
        let step = |value| multiply_add(value, value, offset, number);
        let (mut slow, mut fast, mut common) = (2, 2, 1);
        while common == 1 {
            (slow, fast) = (step(slow), step(step(fast)));
            common = greatest_common_divisor(slow.abs_diff(fast), number);
        }
        if common != number {
            return common;
        }
        offset += 1;
    }
}

fn greatest_common_divisor(mut left: u64, mut right: u64) -> u64 {
    while right != 0 {
        (left, right) = (right, left % right);
    }
    left
}

#[cfg(test)]
mod tests {
    use super::prime_factors;

    fn sorted(number: u64) -> Vec<u64> {
        let mut primes = prime_factors(number);
        primes.sort_unstable();
        primes
    }

    #[test]
    fn agrees_with_trial_division() {
        for number in 1..20_000 {
            let (mut rest, mut expected) = (number, Vec::new());
            for divisor in 2.. {
                while rest % divisor == 0 {
                    expected.push(divisor);
                    rest /= divisor;
                }
                if rest == 1 {
                    break;
                }
            }
            assert_eq!(sorted(number), expected);
        }
    }

    #[test]
    fn splits_hard_numbers() {
        assert_eq!(sorted(u64::MAX), [3, 5, 17, 257, 641, 65_537, 6_700_417]);
        assert_eq!(sorted((1 << 61) - 1), [(1 << 61) - 1]);
        assert_eq!(sorted(2_147_483_647 * 2_147_483_647), [2_147_483_647; 2]);
        assert_eq!(sorted(4_294_967_279 * 4_294_967_291), [4_294_967_279, 4_294_967_291]);
        // A strong pseudoprime to every base up to 31.
        assert_eq!(sorted(3_825_123_056_546_413_051), [149_491, 747_451, 34_233_211]);
    }
}
