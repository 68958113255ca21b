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
      appointments: [
        {
          at: '4 March, 09:30',
          place: 'Room 12',
          reason: 'Blood test',
          note: 'Nervous of needles',
        },
        { at: '18 March, 14:00', place: 'Room 3', reason: 'Check-up', note: 'Missed the last one' },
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
      appointments: [{ at: '7 April, 11:15', place: 'Room 5', reason: 'Eye test', note: '' }],
    },
  ],
]);
