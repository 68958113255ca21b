/** Made-up data, by subject. */
export const PATIENTS = new Map([
  [
    'patient-1',
    {
      claims: {
        name: 'Sample Patient One',
        email: 'patient-1@clinic.example',
        birthdate: '1984-03-09',
      },
      immunizations: [
        { vaccine: 'Tetanus', date: '2021-06-14' },
        { vaccine: 'Influenza', date: '2025-10-02' },
      ],
    },
  ],
  [
    'patient-2',
    {
      claims: {
        name: 'Sample Patient Two',
        email: 'patient-2@clinic.example',
        birthdate: '1997-11-23',
      },
      immunizations: [{ vaccine: 'Hepatitis B', date: '2019-01-28' }],
    },
  ],
]);
